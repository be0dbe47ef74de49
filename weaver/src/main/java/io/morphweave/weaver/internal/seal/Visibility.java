package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import java.util.ArrayList;
import java.util.List;

/** Which of the things that an aspect's code uses are open to code in any package. */
final class Visibility {
    private final Universe universe;
    private final String aspect;

    Visibility(Universe universe, String aspect) {
        this.universe = universe;
        this.aspect = aspect;
    }

    /** Takes an internal name or an array's descriptor. */
    boolean isPublic(String className) {
        String element = Descriptors.elementClass(Descriptors.ofClass(className));
        if (element == null || element.equals(aspect)) {
            return true;
        }
        ClassDef definition = universe.find(element);
        return definition == null ? isElsewhere(element) : definition.is(Flags.PUBLIC);
    }

    /** Whether every class in the descriptor is public, as the JVM requires when it makes a method type of it. */
    boolean isPublicMethodType(String descriptor) {
        List<String> types = new ArrayList<>(Descriptors.parameters(descriptor));
        types.add(Descriptors.result(descriptor));
        return types.stream()
                .allMatch(type -> !Descriptors.isReference(type) || isPublic(Descriptors.internalName(type)));
    }

    boolean isPublic(MemberOp use) {
        String owner = use.owner();
        if (!isPublic(owner)) {
            return false;
        }
        if (owner.startsWith("[")) {
            return true;
        }
        if (owner.equals("java/lang/invoke/MethodHandle") || owner.equals("java/lang/invoke/VarHandle")) {
            return isPublicMethodType(use.descriptor());
        }
        boolean declared = false;
        for (ClassType type : universe.supertypes(ClassType.of(owner))) {
            ClassDef definition = universe.find(type.name());
            for (Member member : definition == null ? List.<Member>of() : definition.members()) {
                if (member.name().equals(use.name()) && member.descriptor().equals(use.descriptor())) {
                    // One that the owner does not declare may be any of several, so all must be public.
                    if (type.name().equals(owner) || !member.is(Flags.PUBLIC)) {
                        return member.is(Flags.PUBLIC);
                    }
                    declared = true;
                }
            }
        }
        // The model has no constructors or synthetic members.
        return declared || isElsewhere(owner);
    }

    /** What the aspect reaches in another package must be public, as an aspect extends nothing. */
    private boolean isElsewhere(String className) {
        return !ClassDef.packageOf(className).equals(ClassDef.packageOf(aspect));
    }
}
