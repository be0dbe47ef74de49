package io.morphweave.weaver.internal.template;

import io.morphweave.runtime.internal.OnceSites;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;

/** The field in which the objects of a class keep their {@code once} values. Serialisation passes it by. */
public final class OnceField {
    private OnceField() {}

    /** Does nothing to an interface, or to a class that has the field. */
    public static void addTo(ClassFile file) {
        for (FieldInfo field : file.getFields()) {
            if (field.getName().equals(OnceSites.FIELD)) {
                return;
            }
        }
        if (!file.isInterface()) {
            FieldInfo field = new FieldInfo(file.getConstPool(), OnceSites.FIELD, Descriptors.OBJECT);
            field.setAccessFlags(Flags.PRIVATE | Flags.TRANSIENT | Flags.SYNTHETIC);
            file.addField2(field);
        }
    }
}
