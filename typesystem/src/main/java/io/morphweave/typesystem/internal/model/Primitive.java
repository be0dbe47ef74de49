package io.morphweave.typesystem.internal.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The primitive types and {@code void}. */
public enum Primitive implements Type {
    BOOLEAN("Z", "Boolean"),
    BYTE("B", "Byte"),
    CHAR("C", "Character"),
    SHORT("S", "Short"),
    INT("I", "Integer"),
    LONG("J", "Long"),
    FLOAT("F", "Float"),
    DOUBLE("D", "Double"),
    VOID("V", "Void");

    private final String descriptor;
    private final String boxName;

    Primitive(String descriptor, String box) {
        this.descriptor = descriptor;
        this.boxName = "java/lang/" + box;
    }

    /** The type with this descriptor letter, or null if the letter starts a reference type. */
    public static @Nullable Primitive of(char descriptor) {
        return switch (descriptor) {
            case 'Z' -> BOOLEAN;
            case 'B' -> BYTE;
            case 'C' -> CHAR;
            case 'S' -> SHORT;
            case 'I' -> INT;
            case 'J' -> LONG;
            case 'F' -> FLOAT;
            case 'D' -> DOUBLE;
            case 'V' -> VOID;
            default -> null;
        };
    }

    public ClassType box() {
        return ClassType.of(boxName);
    }

    @Override
    public String descriptor() {
        return descriptor;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
