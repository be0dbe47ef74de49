package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.template.AddedAnnotations;
import io.morphweave.weaver.internal.template.Markers;
import java.util.List;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;

/** Turns the fields and methods that hold the annotations of adds into synthetic methods, as templates are. */
final class AnnotationHolders {
    private AnnotationHolders() {}

    static void seal(OpenClass type, Aspect aspect) {
        for (Rule rule : aspect.rules()) {
            String name = Declaration.annotationHolder(rule.declaration().index());
            List<AttributeInfo> annotations = removeHolder(type, name).stream()
                    .filter(AddedAnnotations::isAnnotations)
                    .toList();
            if (!annotations.isEmpty()) {
                int flags = Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC;
                type.add(flags, name, "()V", neverCalled()).getAttributes().addAll(annotations);
                type.helper(Flags.PRIVATE, Markers.HAS_ANNOTATIONS, "()V", AnnotationHolders::neverCalled);
            }
        }
    }

    /** Gives its attributes. */
    private static List<AttributeInfo> removeHolder(OpenClass type, String name) {
        for (FieldInfo field : type.file().getFields()) {
            if (field.getName().equals(name)) {
                type.file().getFields().remove(field);
                type.touch();
                return field.getAttributes();
            }
        }
        MethodInfo method = type.file().getMethod(name);
        if (method == null) {
            return List.of();
        }
        type.remove(method);
        return method.getAttributes();
    }

    private static Body neverCalled() {
        return Failing.with("java/lang/LinkageError", "this method is only read by the weaver");
    }
}
