package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.HashSet;
import java.util.Set;
import javassist.bytecode.ClassFile;

/** What a class must offer to hold a copy of a template, beyond what sealing has made public. */
final class Requirements {
    private final Set<String> types = new HashSet<>();
    private boolean hasDynamicConstant;

    boolean areMetBy(Host host) {
        for (String type : types) {
            if (!host.canAccess(type)) {
                return false;
            }
        }
        return !hasDynamicConstant || host.version() >= ClassFile.JAVA_11;
    }

    void add(Requirements other) {
        types.addAll(other.types);
        hasDynamicConstant |= other.hasDynamicConstant;
    }

    void add(Body body) {
        for (Body.Handler handler : body.handlers()) {
            String caught = handler.type();
            if (caught != null) {
                types.add(Descriptors.ofClass(caught));
            }
        }
        for (Instruction instruction : body.instructions()) {
            if (instruction instanceof Instruction.Indy indy) {
                addMethodType(indy.descriptor());
                for (PoolConstant argument : indy.bootstrap().arguments()) {
                    add(argument);
                }
            } else if (instruction instanceof Instruction.Ldc ldc) {
                add(ldc.constant());
            }
        }
    }

    private void add(PoolConstant constant) {
        if (constant instanceof PoolConstant.ClassRef type) {
            types.add(Descriptors.ofClass(type.name()));
        } else if (constant instanceof PoolConstant.MethodType type) {
            addMethodType(type.descriptor());
        } else if (constant instanceof PoolConstant.Dynamic) {
            hasDynamicConstant = true;
        }
    }

    private void addMethodType(String descriptor) {
        types.addAll(Descriptors.parameters(descriptor));
        types.add(Descriptors.result(descriptor));
    }
}
