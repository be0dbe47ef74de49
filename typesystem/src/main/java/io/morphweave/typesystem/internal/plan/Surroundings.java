package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a use in a morphing class may take for granted.
 *
 * @param self the class's own type; null outside a morphing class
 * @param facts as {@link Assumptions} has them, but as written where a range holds protected members too
 */
record Surroundings(@Nullable ClassType self, List<Declaration> declarations, List<Condition> facts) {
    static Surroundings of(Lineage lineage, @Nullable Aspect inAspect, @Nullable Block inBlock) {
        MorphingClass morphing = inAspect == null ? null : lineage.named(inAspect.name());
        if (morphing == null) {
            return new Surroundings(null, List.of(), Assumptions.of(inBlock));
        }
        ClassType self = Lineage.selfType(morphing, inBlock);
        if (inBlock == null) {
            return new Surroundings(self, List.of(), List.of());
        }
        List<Condition> facts = Stream.concat(
                        Stream.ofNullable(inBlock.range()).map(range -> new Condition(true, range)),
                        inBlock.reliableConditions().stream())
                .map(fact -> lineage.seesProtected(self, fact.range().owner())
                        ? fact
                        : new Condition(fact.mustExist(), Targets.asSeenFrom(self, fact.range())))
                .toList();
        return new Surroundings(self, inBlock.declarations(), facts);
    }

    /** The facts for an aspect's range, which may hold members of every access: there a {@code no} says less. */
    List<Condition> factsForAspects() {
        return facts.stream()
                .map(fact -> self == null || fact.mustExist()
                        ? fact
                        : new Condition(false, Targets.asSeenFrom(self, fact.range())))
                .toList();
    }

    boolean isOwn(Type receiver) {
        return self != null
                && receiver instanceof ClassType named
                && named.name().equals(self.name());
    }

    /** Whether the member may be a protected one of the superclass, which only {@code this} and {@code super} reach. */
    boolean needsThis(Range range, Universe universe) {
        Pattern pattern = range.pattern();
        return self != null
                && (pattern.required() & (Flags.PUBLIC | Flags.STATIC)) == 0
                && (pattern.forbidden() & Flags.PROTECTED) == 0
                && (!(range.owner() instanceof ClassType owner)
                        || InstanceNames.isOpen(owner.name())
                        || universe.members(owner, pattern.kind()).stream()
                                .anyMatch(member -> member.is(Flags.PROTECTED)));
    }
}
