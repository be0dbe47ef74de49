package io.morphweave.weaver.internal.template;

import java.nio.ByteBuffer;
import java.util.List;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ConstPool;
import javassist.bytecode.DeprecatedAttribute;
import javassist.bytecode.MethodInfo;

/** Copies the annotations of an add from their holder in the aspect's class to a generated member. */
public final class AddedAnnotations {
    private AddedAnnotations() {}

    /** Whether the attribute stands for annotations: of a member, its type or its parameters. */
    public static boolean isAnnotations(AttributeInfo attribute) {
        String name = attribute.getName();
        return name.equals(DeprecatedAttribute.tag) || (name.startsWith("Runtime") && name.endsWith("Annotations"));
    }

    static void copy(MethodInfo holder, ConstPool pool, List<AttributeInfo> member) {
        for (AttributeInfo attribute : holder.getAttributes()) {
            if (isAnnotations(attribute)) {
                merge(attribute.copy(pool, null), member);
            }
        }
    }

    /** Passes them on to another method of the same class. */
    public static void move(MethodInfo from, MethodInfo to) {
        copy(from, to.getConstPool(), to.getAttributes());
        from.getAttributes().removeIf(AddedAnnotations::isAnnotations);
    }

    /** A member has at most one attribute of a name, and may already carry {@code @Added}. */
    private static void merge(AttributeInfo added, List<AttributeInfo> member) {
        for (AttributeInfo present : member) {
            if (present instanceof AnnotationsAttribute && present.getName().equals(added.getName())) {
                ByteBuffer first = ByteBuffer.wrap(added.get());
                ByteBuffer second = ByteBuffer.wrap(present.get());
                present.set(ByteBuffer.allocate(first.limit() + second.limit() - Character.BYTES)
                        .putChar((char) (first.getChar() + second.getChar()))
                        .put(first)
                        .put(second)
                        .array());
                return;
            }
        }
        member.add(added);
    }
}
