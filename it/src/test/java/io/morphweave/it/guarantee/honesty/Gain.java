package io.morphweave.it.guarantee.honesty;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member that a declaration gives a class, by matching alone: no proof, planner or example builder has a say. */
record Gain(ClassDef holder, Rule rule, @Nullable Member matched, String name, Signature signature) {

    static List<Gain> of(Universe universe, Rule rule, ClassDef holder) {
        Declaration declaration = rule.declaration();
        List<Gain> gains = new ArrayList<>();
        for (Matcher.Hit hit : declaration.isAdd() ? hits(universe, rule, holder) : List.<Matcher.Hit>of()) {
            Signature filled = hit.bindings().apply(declaration.signature());
            List<TypeVar> variables = new ArrayList<>(filled.typeParameters());
            if (hit.member() != null) {
                variables.addAll(0, hit.member().signature().typeParameters());
            }
            gains.add(new Gain(
                    holder,
                    rule,
                    hit.member(),
                    hit.bindings().apply(declaration.name()).toString(),
                    new Signature(variables, filled.parameters(), filled.result(), filled.exceptions())));
        }
        return gains;
    }

    /** The matches of the rule's block, which skips an interface if it adds an instance field. */
    static List<Matcher.Hit> hits(Universe universe, Rule rule, ClassDef holder) {
        Matcher matcher = new Matcher(universe);
        Bindings target = matcher.matchTarget(rule.block(), rule.declaration().target(), universe.selfType(holder));
        boolean isSkipped = holder.isInterface()
                && rule.block().declarations().stream()
                        .anyMatch(declaration ->
                                declaration.kind() == Declaration.Kind.ADD_FIELD && !declaration.is(Flags.STATIC));
        return target == null || isSkipped
                ? List.of()
                : matcher.matches(rule.block(), rule.declaration().target(), target);
    }

    boolean isField() {
        return rule.declaration().kind() == Declaration.Kind.ADD_FIELD;
    }

    boolean is(int flag) {
        return rule.declaration().is(flag);
    }

    /** Whether the language lets the two stand together although javac might not. */
    boolean mayStandBeside(Gain other, Universe universe) {
        boolean isOneRule = rule.isSame(other.rule);
        if (holder == other.holder) {
            return isField() && isOneRule && matched != null && matched.name().equals(other.matched.name());
        }
        if (is(Flags.STATIC) && other.is(Flags.STATIC)) {
            return true;
        }
        if (universe.isSubclass(other.holder.name(), holder.name())) {
            return isHiddenBy(other);
        }
        return universe.isSubclass(holder.name(), other.holder.name())
                ? other.isHiddenBy(this)
                : isOneRule && holder.isInterface() && other.holder.isInterface();
    }

    private boolean isHiddenBy(Gain lower) {
        return isFromItsHolder()
                && lower.isFromItsHolder()
                && !matched.isSameDeclaration(lower.matched)
                && (!matched.isMethod() || matched.is(Flags.PRIVATE | Flags.STATIC));
    }

    private boolean isFromItsHolder() {
        return matched != null
                && rule.block().range().owner().equals(rule.declaration().target());
    }
}
