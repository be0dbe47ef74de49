package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.PartialView;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sites that would put a value into an object whose type arguments are unknown. A body was checked as if all
 * values of a variable had one type, which those of {@code Cell<?>} or raw {@code Cell} have not.
 */
public final class UnknownArguments {
    /** A call or a write that Java would refuse or, on a raw type, warn of. */
    public record Misuse(Site site, String member, boolean isWrite, ClassType owner) {
        public boolean isUnchecked() {
            return !owner.isParameterized();
        }

        @Override
        public String toString() {
            return isUnchecked()
                    ? "unchecked " + (isWrite ? "write to " : "call of ") + member + " as a member of the raw type "
                            + owner
                    : "the body " + (isWrite ? "writes " : "calls ") + member + ", which Java refuses for a " + owner;
        }
    }

    private UnknownArguments() {}

    /** Whether the type, as the rule's body writes it, can be one with unknown arguments. A woven class has none. */
    static boolean mayBeIn(Rule rule, Type type) {
        return !(type instanceof TypeVar && type.equals(rule.declaration().target()))
                || Targets.isParameterized(rule.block(), type);
    }

    /**
     * The operation without code which says that the rule's body writes the field that it uses; null if no receiver can
     * have unknown arguments.
     *
     * @param isUnknown whether a class that the body names is raw or has wildcards
     */
    public static @Nullable Operation writeOf(Operation use, Type value, Rule rule, Predicate<ClassType> isUnknown) {
        if (use instanceof Operation.MemberUse field
                && (field.owner() instanceof ClassType fixed ? isUnknown.test(fixed) : mayBeIn(rule, field.owner()))) {
            return new Operation.MemberUse(field.owner(), field.kind(), field.name(), List.of(value), false);
        }
        return use instanceof Operation.AddedUse added
                        && added.target() instanceof TypeVar
                        && mayBeIn(rule, added.target())
                ? new Operation.AddedUse(
                        added.aspect(), added.declaration(), added.target(), added.member(), List.of(value))
                : null;
    }

    /** The sites that may use a field of a receiver with unknown arguments, as writes, unless the aspect records some. */
    public static List<Site> unrecordedWrites(Aspect aspect) {
        List<Site> writes = new ArrayList<>();
        for (Rule rule : aspect.rules()) {
            for (Site site : aspect.sites()) {
                Operation use = site.operation();
                boolean isField = use instanceof Operation.MemberUse member && member.kind() == Member.Kind.FIELD;
                if (isField && !use.parameters().isEmpty()) {
                    return List.of();
                }
                Operation write = site.declaration() == rule.declaration().index()
                                && (isField
                                        || (use instanceof Operation.AddedUse
                                                && use.parameters().isEmpty()))
                        ? writeOf(use, ClassType.OBJECT, rule, fixed -> true)
                        : null;
                if (write != null) {
                    writes.add(new Site(site.id(), site.declaration(), write, site.position(), site.loop()));
                }
            }
        }
        return writes;
    }

    /** Whether the site gives values to a receiver that may have unknown type arguments. */
    public static boolean mayPassValues(Site site, Aspect aspect) {
        if (!site.operation().parameters().isEmpty()) {
            for (Rule rule : aspect.rules()) {
                if (rule.declaration().index() == site.declaration()) {
                    return Rules.isExposed(site, rule);
                }
            }
        }
        return false;
    }

    /** What the bodies of the match's block may not do with the members that the block has matched. */
    public static @Nullable Misuse inBlock(Match match) {
        Block block = match.rule().block();
        return refused(
                match.rule().aspect(),
                block,
                match.bindings(),
                site -> block.declarations().stream().anyMatch(each -> each.index() == site.declaration()));
    }

    /** What the loop's statement may not do with the members that the loop has matched for one round. */
    static @Nullable Misuse inLoop(Operation.Loop loop, Match round) {
        Aspect aspect = round.rule().aspect();
        return refused(aspect, loop.block(), round.bindings(), site -> isInside(site, loop, aspect));
    }

    /** For a site that uses a matched member. */
    static @Nullable Misuse at(Site site, Bindings bindings) {
        if (!(site.operation() instanceof Operation.MemberUse use)) {
            return null;
        }
        PartialView view = bindings.view(use.withoutValue());
        boolean isWrite = use.kind() == Member.Kind.FIELD && !use.parameters().isEmpty();
        return view == null ? null : of(site, bindings.apply(use.name()).toString(), isWrite, view);
    }

    static @Nullable Misuse of(Site site, String name, boolean isWrite, PartialView view) {
        if (isWrite) {
            return new Misuse(site, name, true, view.owner());
        }
        String parameters = "(" + new TypeList(view.declared().parameters()) + ")";
        // Every type argument admits null, but a method's own type parameter may have an unknown bound.
        boolean isHarmless = site.passesOnlyNull()
                && !view.isRaw()
                && view.declared().typeParameters().isEmpty();
        return view.isCallable() || isHarmless ? null : new Misuse(site, name + parameters, false, view.owner());
    }

    /** Whether the site uses a member that the block's range or a condition has matched. */
    static boolean usesMemberOf(Block block, Site site) {
        if (site.operation() instanceof Operation.MemberUse use) {
            for (Condition demand : block.demands()) {
                if (demand.range().use().equals(use.withoutValue())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable Misuse refused(Aspect aspect, Block block, Bindings bindings, Predicate<Site> isInScope) {
        if (bindings.hasViews()) {
            for (Site site : aspect.sites()) {
                Misuse misuse = usesMemberOf(block, site) && isInScope.test(site) ? at(site, bindings) : null;
                if (misuse != null && !misuse.isUnchecked()) {
                    return misuse;
                }
            }
        }
        return null;
    }

    private static boolean isInside(Site site, Operation.Loop loop, Aspect aspect) {
        for (Site around : aspect.sites()) {
            if (around.id() == site.loop()) {
                return around.operation().equals(loop) || isInside(around, loop, aspect);
            }
        }
        return false;
    }
}
