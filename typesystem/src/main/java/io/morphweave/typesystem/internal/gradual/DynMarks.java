package io.morphweave.typesystem.internal.gradual;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Writes the type annotations (JVMS 4.7.20) by which a class file tells {@code dyn} from {@code Object}. */
public final class DynMarks {
    public static final String ATTRIBUTE = "RuntimeInvisibleTypeAnnotations";
    public static final String ANNOTATION = "Lio/morphweave/runtime/internal/Dyn;";

    private static final int SUPERTYPE = 0x10;
    private static final int FIELD = 0x13;
    private static final int RESULT = 0x14;
    private static final int PARAMETER = 0x16;
    private static final int SUPERCLASS_INDEX = 0xFFFF;

    private static final int IN_ARRAY = 0;
    private static final int IN_INNER_CLASS = 1;
    private static final int IN_BOUND = 2;
    private static final int IN_ARGUMENT = 3;

    private final ByteArrayOutputStream entries = new ByteArrayOutputStream();
    private final int annotation;
    private int count;

    private DynMarks(int annotation) {
        this.annotation = annotation;
    }

    /** The attribute's content. The pool has the text {@link #ANNOTATION} at the index {@code annotation}. */
    public static byte[] ofField(Type type, int annotation) {
        DynMarks marks = new DynMarks(annotation);
        marks.walk(type, List.of(FIELD), List.of());
        return marks.toBytes();
    }

    /** As {@link #ofField}. */
    public static byte[] ofMethod(Signature signature, int annotation) {
        DynMarks marks = new DynMarks(annotation);
        marks.walk(signature.result(), List.of(RESULT), List.of());
        for (int i = 0; i < signature.parameters().size(); i++) {
            marks.walk(signature.parameters().get(i), List.of(PARAMETER, i), List.of());
        }
        return marks.toBytes();
    }

    /** As {@link #ofField}, for a superclass and then the interfaces. */
    public static byte[] ofSupertypes(List<Type> supertypes, int annotation) {
        DynMarks marks = new DynMarks(annotation);
        for (int i = 0; i < supertypes.size(); i++) {
            int index = i == 0 ? SUPERCLASS_INDEX : i - 1;
            marks.walk(supertypes.get(i), List.of(SUPERTYPE, index >>> Byte.SIZE, index), List.of());
        }
        return marks.toBytes();
    }

    private void walk(Type type, List<Integer> target, List<Integer> path) {
        if (Consistency.isDyn(type)) {
            count++;
            writeAll(target);
            entries.write(path.size() / 2);
            writeAll(path);
            writeAll(List.of(annotation >>> Byte.SIZE, annotation, 0, 0));
        } else if (type instanceof ArrayType array) {
            walk(array.component(), target, step(path, IN_ARRAY, 0));
        } else if (type instanceof Wildcard range) {
            walk(range.bound(), target, step(path, IN_BOUND, 0));
        } else if (type instanceof ClassType named) {
            walkArguments(named, target, path);
        }
    }

    /** A path starts at the outermost class. Gives the path of this one. */
    private List<Integer> walkArguments(ClassType type, List<Integer> target, List<Integer> start) {
        ClassType outer = type.outer();
        List<Integer> path = outer == null ? start : step(walkArguments(outer, target, start), IN_INNER_CLASS, 0);
        for (int i = 0; i < type.arguments().size(); i++) {
            walk(type.arguments().get(i), target, step(path, IN_ARGUMENT, i));
        }
        return path;
    }

    private static List<Integer> step(List<Integer> path, int kind, int argument) {
        List<Integer> longer = new ArrayList<>(path);
        longer.add(kind);
        longer.add(argument);
        return longer;
    }

    private void writeAll(List<Integer> bytes) {
        for (int each : bytes) {
            entries.write(each);
        }
    }

    private byte[] toBytes() {
        return ByteBuffer.allocate(Short.BYTES + entries.size())
                .putShort((short) count)
                .put(entries.toByteArray())
                .array();
    }
}
