package io.morphweave.weaver.internal.preview;

import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.MemberUses;
import io.morphweave.weaver.internal.seal.OpenClass;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javassist.bytecode.MethodInfo;

/** The code of bodies that is not copied, such as an anonymous class or a lambda that needs nothing of the match. */
final class AspectPart {
    private AspectPart() {}

    /** The members that the classes use, each as its owner, a dot, its name and its descriptor. */
    static Set<String> usedBy(Collection<byte[]> classes) {
        Set<String> used = new HashSet<>();
        for (byte[] bytes : classes) {
            OpenClass type = new OpenClass(bytes);
            usesOf(type, type.methods()).forEach(use -> used.add(use.owner() + "." + use.name() + use.descriptor()));
        }
        return used;
    }

    /** The aspect's class with only the generated methods in use and what they reach, and the classes that they make. */
    static Map<String, byte[]> of(String aspect, Set<String> used, WovenView view) {
        if (used.stream().noneMatch(member -> member.startsWith(aspect + ".$"))) {
            return Map.of();
        }
        Map<String, byte[]> whole = view.withNested(aspect);
        OpenClass type = new OpenClass(Objects.requireNonNull(whole.get(aspect)));
        Set<MethodInfo> reached = type.reachedFrom(method -> method.getName().startsWith("$")
                && used.contains(aspect + "." + method.getName() + method.getDescriptor()));
        type.file().getMethods().retainAll(reached);
        type.file().getFields().clear();
        Map<String, byte[]> part = new LinkedHashMap<>();
        part.put(aspect, OpenClass.write(type.file()));
        for (MemberOp use : usesOf(type, type.methods())) {
            if (use.name().equals(MethodInfo.nameInit) && isLocal(use.owner(), aspect)) {
                part.putAll(view.withNested(use.owner()));
            }
        }
        return part;
    }

    private static boolean isLocal(String name, String aspect) {
        return name.startsWith(aspect + "$")
                && name.substring(aspect.length() + 1).matches("\\d.*");
    }

    private static List<MemberOp> usesOf(OpenClass type, List<MethodInfo> methods) {
        return methods.stream()
                .flatMap(method -> MemberUses.in(type.code(method)).stream())
                .toList();
    }
}
