package io.morphweave.weaver.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A type of the verifier.
 *
 * @param tag its tag in a {@code StackMapTable}
 * @param name an object's internal name or array descriptor, else empty
 * @param creation for an uninitialised object, the label just before its {@code new}
 */
public record FrameType(int tag, String name, Instruction.@Nullable Label creation) {
    public static final int OBJECT_TAG = 7;
    public static final int UNINITIALIZED_TAG = 8;

    public static final FrameType TOP = new FrameType(0, "", null);
    public static final FrameType INT = new FrameType(1, "", null);
    public static final FrameType FLOAT = new FrameType(2, "", null);
    public static final FrameType DOUBLE = new FrameType(3, "", null);
    public static final FrameType LONG = new FrameType(4, "", null);
    public static final FrameType NULL = new FrameType(5, "", null);
    public static final FrameType UNINITIALIZED_THIS = new FrameType(6, "", null);

    public static FrameType object(String name) {
        return new FrameType(OBJECT_TAG, name, null);
    }

    public static FrameType uninitialized(Instruction.Label creation) {
        return new FrameType(UNINITIALIZED_TAG, "", creation);
    }

    /** The type of a value with this field descriptor. */
    public static FrameType of(String descriptor) {
        return switch (descriptor.charAt(0)) {
            case 'L', '[' -> object(Descriptors.internalName(descriptor));
            case 'J' -> LONG;
            case 'D' -> DOUBLE;
            case 'F' -> FLOAT;
            default -> INT;
        };
    }

    /** The locals on entry to a method, one for each slot. */
    public static List<FrameType> onEntry(String owner, String name, String descriptor, boolean isStatic) {
        List<FrameType> locals = new ArrayList<>();
        if (!isStatic) {
            locals.add(name.equals("<init>") && !owner.equals("java/lang/Object") ? UNINITIALIZED_THIS : object(owner));
        }
        for (String parameter : Descriptors.parameters(descriptor)) {
            of(parameter).addTo(locals);
        }
        return locals;
    }

    /** Appends this type to a list that has one entry for each slot. */
    public void addTo(List<FrameType> locals) {
        locals.add(this);
        if (size() == 2) {
            locals.add(TOP);
        }
    }

    public int size() {
        return tag == LONG.tag || tag == DOUBLE.tag ? 2 : 1;
    }

    // Written out: a record's generated methods cost tens of milliseconds to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FrameType that
                && tag == that.tag
                && name.equals(that.name)
                && Objects.equals(creation, that.creation);
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + tag;
    }
}
