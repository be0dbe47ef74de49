package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;

/** The lambdas and classes that stay in an aspect and capture a context, which is serialised along with them. */
final class ContextHolders {
    private static final String CONTEXT = Descriptors.ofClass(Markers.CONTEXT);
    private static final String SERIALISABLE = "java/io/Serializable";

    private final Set<String> supertypes = new HashSet<>();

    ContextHolders(List<ClassFile> classes) {
        for (ClassFile file : classes) {
            search(file);
        }
    }

    boolean maySerialise(Universe universe) {
        for (String supertype : supertypes) {
            if (universe.isSubclass(supertype, SERIALISABLE)) {
                return true;
            }
        }
        return false;
    }

    private void search(ClassFile file) {
        for (FieldInfo field : file.getFields()) {
            if (field.getDescriptor().equals(CONTEXT)) {
                supertypes.add(file.getSuperclass().replace('.', '/'));
                for (String implemented : file.getInterfaces()) {
                    supertypes.add(implemented.replace('.', '/'));
                }
            }
        }
        MethodInfo deserialiser = file.getMethod(Deserialiser.METHOD);
        if (deserialiser != null && makesHolder(file, deserialiser)) {
            supertypes.add(SERIALISABLE);
        }
    }

    private static boolean makesHolder(ClassFile file, MethodInfo deserialiser) {
        return new CodeReader(file)
                .read(deserialiser).instructions().stream()
                        .anyMatch(instruction -> instruction instanceof Instruction.Indy creation
                                && creation.descriptor().contains(CONTEXT));
    }
}
