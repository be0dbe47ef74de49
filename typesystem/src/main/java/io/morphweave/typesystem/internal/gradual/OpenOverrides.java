package io.morphweave.typesystem.internal.gradual;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which added methods may override each other although their parameters differ by {@code dyn}. The proofs and
 * the weaver both ask here, and only what the declarations spell out counts: a class file's {@code dyn} is an
 * {@code Object} to a pattern.
 */
public final class OpenOverrides {
    private OpenOverrides() {}

    /**
     * Whether methods of the two may override each other without having one identity. They may not where the target
     * of one also gets the other's parameter list: there the two lists are overloads.
     */
    public static boolean areOpen(Universe universe, Rule one, Rule other) {
        return (takesDyn(one) || takesDyn(other))
                && isVirtual(one)
                && isVirtual(other)
                && !hasOverload(universe, one, other)
                && !hasOverload(universe, other, one);
    }

    /** Whether each parameter has the erasure of the other list's, or {@code dyn} was written for one of the two. */
    public static boolean agree(List<Type> one, List<Type> other) {
        boolean agree = one.size() == other.size();
        for (int i = 0; agree && i < one.size(); i++) {
            agree = Consistency.holds(outline(one.get(i)), outline(other.get(i)));
        }
        return agree;
    }

    /** A match's parameter types, with {@code dyn} only where the declaration has it. */
    public static List<Type> asWritten(Declaration declaration, Bindings bindings, List<Type> parameters) {
        List<Type> all = new ArrayList<>();
        for (Type written : declaration.signature().parameters()) {
            for (int left = bindings.spread(List.of(written)).size(); left > 0; left--) {
                all.add(
                        isDynamic(written)
                                ? written
                                : Types.ofDescriptor(parameters.get(all.size()).descriptor()));
            }
        }
        return all;
    }

    /** The position that a failed cast between the two methods names; null if neither has {@code dyn}. */
    public static @Nullable String guardOf(Rule lower, Rule upper) {
        if (!Consistency.mentionsDyn(lower.declaration().signature())
                && !Consistency.mentionsDyn(upper.declaration().signature())) {
            return null;
        }
        return lower.aspect().sourceFile() + ":"
                + lower.declaration().position().line();
    }

    /** Whether the type's erasure is left open: it is {@code dyn}, or an array of that. */
    public static boolean isDynamic(Type type) {
        return Consistency.isDyn(Types.elementOf(type));
    }

    /** Whether one of the method's parameters {@link #isDynamic}. */
    public static boolean takesDyn(Rule rule) {
        for (Type parameter : rule.declaration().signature().parameters()) {
            if (isDynamic(parameter)) {
                return true;
            }
        }
        return false;
    }

    private static Type outline(Type type) {
        return isDynamic(type) ? type : Types.erasure(type);
    }

    private static boolean isVirtual(Rule rule) {
        return rule.declaration().kind() == Declaration.Kind.ADD_METHOD
                && !rule.declaration().is(Flags.STATIC);
    }

    private static boolean hasOverload(Universe universe, Rule holder, Rule model) {
        Declaration wanted = model.declaration();
        return holder.aspect().rules().stream()
                .anyMatch(sibling -> isVirtual(sibling)
                        && sibling.declaration().name().equals(wanted.name())
                        && sibling.declaration().is(Flags.PRIVATE) == wanted.is(Flags.PRIVATE)
                        && spelling(sibling.declaration()).equals(spelling(wanted))
                        && accompanies(universe, sibling, holder));
    }

    private static List<String> spelling(Declaration declaration) {
        return declaration.signature().parameters().stream()
                .map(type -> Types.elementOf(type) instanceof TypeVar ? type.toString() : type.descriptor())
                .toList();
    }

    /** Whether the sibling applies to each class that the rule does. */
    private static boolean accompanies(Universe universe, Rule sibling, Rule rule) {
        Type target = rule.declaration().target();
        Type own = sibling.declaration().target();
        Block block = sibling.block();
        if (!block.demands().isEmpty()) {
            return block.equals(rule.block()) && own.equals(target);
        }
        return own.equals(target) || new Matcher(universe).matchTarget(block, own, target) != null;
    }
}
