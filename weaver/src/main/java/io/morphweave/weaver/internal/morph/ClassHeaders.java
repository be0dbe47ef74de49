package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.weaver.internal.seal.Family;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/** Makes the copy of a pattern class declare what the instance does. */
final class ClassHeaders {
    private ClassHeaders() {}

    /** Serialisation reads the version of the object's own class, so that constant is kept. */
    static void dropShared(ClassFile copy, Family family, String pattern, ClassFile original) {
        copy.getFields()
                .removeIf(field -> (field.getAccessFlags() & Flags.STATIC) != 0
                        && !(field.getName().equals("serialVersionUID") && field.getConstantValue() != 0));
        for (int i = original.getMethods().size() - 1; i >= 0; i--) {
            MethodInfo method = original.getMethods().get(i);
            if (family.isShared(pattern, method.getName(), method.getDescriptor())) {
                copy.getMethods().remove(i);
            }
        }
    }

    static void setSupertypes(ClassFile copy, ClassDef definition, ClassSource classes) {
        copy.setInterfaces(definition.interfaces().stream()
                .map(type -> type.name().replace('/', '.'))
                .toArray(String[]::new));
        StringBuilder signature =
                new StringBuilder(JvmSignatures.ofTypeParameters(definition.typeParameters(), classes));
        definition.supertypes().forEach(type -> signature.append(JvmSignatures.of(type)));
        copy.addAttribute(new SignatureAttribute(copy.getConstPool(), signature.toString()));
    }
}
