package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a call through an added interface reach the method that the class's author wrote. */
final class WrittenImplementations {
    private final Universe written;
    private final ClassDef target;
    private final ClassType self;
    private final Slots slots;

    WrittenImplementations(Universe written, ClassDef target, Slots slots) {
        this.written = written;
        this.target = target;
        this.self = written.selfType(target);
        this.slots = slots;
    }

    /** The class's public method for the wanted one, or null. */
    @Nullable
    Member find(Member wanted) {
        for (Member member : written.members(self, Member.Kind.METHOD)) {
            if (member.name().equals(wanted.name())
                    && member.is(Flags.PUBLIC)
                    && !member.is(Flags.STATIC)
                    && Types.sameErasure(
                            member.signature().parameters(), wanted.signature().parameters())) {
                return member;
            }
        }
        return null;
    }

    @Nullable
    Diagnostic connect(Member wanted, Member own, InterfaceErrors errors) {
        boolean isReached = false;
        for (Member namesake : withDescriptorOf(wanted)) {
            if (!namesake.isSameDeclaration(own) && !Overriding.hasSameIdentity(own, namesake)) {
                return errors.conflict(InterfaceErrors.describe(wanted.name(), wanted.signature())
                        + " would have the same erasure as " + namesake
                        + (namesake.owner().equals(target.name()) ? "" : " in " + target));
            }
            // A compiler has made the bridge, or will in each concrete subclass.
            isReached = true;
        }
        keepDefault(own);
        return isReached ? null : slots.bridge(wanted, own.name(), own.descriptor(), own.signature(), errors);
    }

    /**
     * Java lets no class inherit both an abstract method and a default, so the class gets its own, which calls the
     * default. So does each subclass, where a more specific default may apply.
     */
    private void keepDefault(Member own) {
        ClassDef home = written.find(own.owner());
        if (home == null
                || !home.isInterface()
                || own.is(Flags.ABSTRACT)
                || home.name().equals(target.name())) {
            return;
        }
        for (ClassType direct : target.supertypes()) {
            ClassDef via = written.find(direct.name());
            if (via != null
                    && written.members(direct, Member.Kind.METHOD).stream().anyMatch(own::isSameDeclaration)) {
                slots.forward(own, via);
                return;
            }
        }
    }

    /** The methods of the class and its supertypes that the JVM can't tell from the wanted one. */
    private List<Member> withDescriptorOf(Member wanted) {
        List<Member> found = new ArrayList<>();
        for (ClassType type : written.supertypes(self)) {
            ClassDef holder = written.find(type.name());
            for (Member member : holder == null ? List.<Member>of() : holder.members()) {
                if (member.name().equals(wanted.name())
                        && member.descriptor().equals(wanted.descriptor())
                        && (type.equals(self) || Overriding.isOverridable(written, member, target))) {
                    found.add(member.with(() -> written.asMemberOf(type, member.signature()), List::of));
                }
            }
        }
        return found;
    }
}
