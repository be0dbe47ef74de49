package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.MemberUses;
import io.morphweave.weaver.internal.seal.OpenClass;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.EnclosingMethodAttribute;
import javassist.bytecode.MethodInfo;

/** Drops the templates, markers, stubs and lambdas that an instance's finished code does not use. */
final class Leftovers {
    private static final int HELPER = Flags.STATIC | Flags.SYNTHETIC;

    private Leftovers() {}

    /**
     * @param others the classes inside the instance's
     * @param kept the names of methods that stay although nothing calls them
     */
    static byte[] drop(byte[] instance, List<byte[]> others, List<String> kept) {
        OpenClass type = new OpenClass(instance);
        Set<String> needed = new HashSet<>(List.of(MethodInfo.nameClinit, "$deserializeLambda$"));
        needed.addAll(kept);
        for (byte[] bytes : others) {
            OpenClass inner = new OpenClass(bytes);
            for (MethodInfo method : inner.methods()) {
                MemberUses.in(inner.code(method)).stream()
                        .filter(use -> use.owner().equals(type.name()))
                        .forEach(use -> needed.add(use.name()));
            }
            // Reflection on a local class looks up the method around it.
            if (inner.file().getAttribute(EnclosingMethodAttribute.tag) instanceof EnclosingMethodAttribute around
                    && around.methodIndex() != 0) {
                needed.add(around.methodName());
            }
        }
        type.file()
                .getMethods()
                .retainAll(type.reachedFrom(
                        method -> (method.getAccessFlags() & HELPER) != HELPER || needed.contains(method.getName())));
        return type.toBytes();
    }
}
