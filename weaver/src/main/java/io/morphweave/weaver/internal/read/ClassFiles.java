package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Describes classes from their class files, of any version, and loads none. Thread-safe. */
public final class ClassFiles implements ClassSource {
    /** The attribute that tells which of a class's interfaces aspects have added: u1 version, u2 first, u2 count. */
    public static final String ADDED_INTERFACES = "MorphweaveInterfaces";

    private final Function<String, byte @Nullable []> classBytes;
    private final @Nullable ClassFiles others;
    private final @Nullable BooleanSupplier showsPreviews;
    private final Map<String, Optional<GenericClass>> classes = new ConcurrentHashMap<>();

    /** Takes the class file for each internal name from the function, which answers null if there is none. */
    public ClassFiles(Function<String, byte @Nullable []> classBytes) {
        this(classBytes, null);
    }

    /** @param others describes, and keeps, each class for which the function has no file */
    public ClassFiles(Function<String, byte @Nullable []> classBytes, @Nullable ClassFiles others) {
        this(classBytes, others, null);
    }

    /** @param showsPreviews asked only when a class of the JDK has a preview member; null shows them all */
    public ClassFiles(
            Function<String, byte @Nullable []> classBytes,
            @Nullable ClassFiles others,
            @Nullable BooleanSupplier showsPreviews) {
        this.showsPreviews = showsPreviews;
        this.classBytes = classBytes;
        this.others = others;
    }

    /** As for the JVM, a file that holds a class of another name is not the class that was asked for. */
    @Override
    public @Nullable ClassDef find(String name) {
        GenericClass found = read(name);
        return found == null ? null : found.describe();
    }

    @Nullable
    GenericClass read(String name) {
        Optional<GenericClass> known = classes.get(name);
        if (known == null) {
            byte[] bytes = classBytes.apply(name);
            if (bytes == null && others != null) {
                return others.read(name);
            }
            RawClass raw = bytes == null ? null : ClassFileParser.parse(name, bytes);
            known = bytes == null || raw == null || !raw.name().equals(name)
                    ? Optional.empty()
                    : Optional.of(new GenericClass(raw, bytes, this));
            classes.putIfAbsent(name, known);
        }
        return known.orElse(null);
    }

    boolean shows(RawMember member) {
        return showsPreviews == null
                || member.attributes().status() != Reference.Status.PREVIEW
                || showsPreviews.getAsBoolean();
    }

    /** The internal name of the class that the bytes define. */
    public static String nameIn(byte[] bytes) {
        return ClassFileParser.parse("?", bytes).name();
    }

    /** The content of the class's own attribute of this name, or null. Damage shows as any kind of exception. */
    public static byte @Nullable [] attribute(byte[] bytes, String name) throws IOException {
        return ClassFileParser.attribute(new PoolView(bytes), name);
    }

    public static PoolView poolOf(String name, byte[] bytes) {
        try {
            return new PoolView(bytes);
        } catch (IOException | BufferUnderflowException e) {
            throw damaged(name, "its constant pool is malformed");
        }
    }

    static DiagnosticException damaged(String className, String cause) {
        return new DiagnosticException(Code.BAD_INPUT, "the class file " + className + ".class is damaged: " + cause);
    }
}
