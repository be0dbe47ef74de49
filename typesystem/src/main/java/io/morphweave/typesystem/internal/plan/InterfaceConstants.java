package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a constant of an added interface that would capture the uses of an inherited field. The JVM looks for a field
 * in a class's interfaces before it looks in the superclass.
 */
final class InterfaceConstants {
    private final Universe written;
    private final WovenHierarchy hierarchy;

    InterfaceConstants(Universe written, WovenHierarchy hierarchy) {
        this.written = written;
        this.hierarchy = hierarchy;
    }

    @Nullable
    Diagnostic check(InterfaceErrors errors) {
        String target = errors.target().name();
        for (ClassType type : hierarchy.universe().supertypes(errors.added().type())) {
            ClassDef holder = written.find(type.name());
            for (Member constant : holder == null ? List.<Member>of() : holder.members()) {
                Member before = constant.isMethod() ? null : resolve(constant, target, false, new HashSet<>());
                if (before != null && !before.is(Flags.PRIVATE) && !before.isSameDeclaration(constant)) {
                    Member after = resolve(constant, target, true, new HashSet<>());
                    if (after != null && after.isSameDeclaration(constant)) {
                        return errors.conflict("in " + errors.target() + " its constant " + constant.name()
                                + " would take the place of the field " + before);
                    }
                }
            }
        }
        return null;
    }

    /** The field that an instruction means which names the class, and the name and type of {@code like}. */
    private @Nullable Member resolve(Member like, String className, boolean isWoven, Set<String> seen) {
        ClassDef definition = seen.add(className) ? written.find(className) : null;
        if (definition == null) {
            return null;
        }
        for (Member member : definition.members()) {
            if (member.name().equals(like.name()) && member.descriptor().equals(like.descriptor())) {
                return member;
            }
        }
        List<ClassType> above =
                new ArrayList<>((isWoven ? hierarchy.asInClassFile(definition) : definition).interfaces());
        if (definition.superclass() != null) {
            above.add(definition.superclass());
        }
        for (ClassType type : above) {
            Member found = resolve(like, type.name(), isWoven, seen);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
