package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/** The lambdas and classes that stay in an aspect and capture a context, which is serialised along with them. */
final class ContextHolders {
    private static final String CONTEXT = Descriptors.ofClass(Markers.CONTEXT);
    private static final String SERIALISABLE = "java/io/Serializable";

    private final Set<String> seen = new HashSet<>();
    private final Set<String> supertypes = new HashSet<>();

    /** @param classes gives the classes inside the aspect's, or null for one that is missing */
    ContextHolders(ClassFile aspect, Function<String, @Nullable ClassFile> classes) {
        search(aspect, classes);
    }

    boolean maySerialise(Universe universe) {
        for (String supertype : supertypes) {
            if (universe.isSubclass(supertype, SERIALISABLE)) {
                return true;
            }
        }
        return false;
    }

    private void search(ClassFile file, Function<String, @Nullable ClassFile> classes) {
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
        if (file.getAttribute(InnerClassesAttribute.tag) instanceof InnerClassesAttribute table) {
            for (int row = 0; row < table.tableLength(); row++) {
                String name = table.innerClass(row);
                ClassFile inner = name.startsWith(file.getName() + "$") && seen.add(name)
                        ? classes.apply(name.replace('.', '/'))
                        : null;
                if (inner != null) {
                    search(inner, classes);
                }
            }
        }
    }

    private static boolean makesHolder(ClassFile file, MethodInfo deserialiser) {
        return new CodeReader(file)
                .read(deserialiser).instructions().stream()
                        .anyMatch(instruction -> instruction instanceof Instruction.Indy creation
                                && creation.descriptor().contains(CONTEXT));
    }
}
