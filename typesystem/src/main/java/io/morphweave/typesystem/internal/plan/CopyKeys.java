package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.OnceScope;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Says which matches of an extension can share a copy of its body. A body may call itself on ever larger types, as from
 * {@code List<X>} to {@code List<List<X>>}; that ends only if the deeper arguments make no difference to it.
 */
final class CopyKeys {
    /** A class literal or a name shows the erasure of a variable; a use on a variable's value, that of its arguments. */
    private static final int DEPTH_THAT_SHOWS = 2;

    private static final int MAX_LENGTH = 8000;

    private final Rules rules;

    CopyKeys(Rules rules) {
        this.rules = rules;
    }

    /** @throws DiagnosticException if the types have grown past all reason */
    String of(Match match) {
        StringBuilder key =
                new StringBuilder(Rules.key(match.rule())).append(match.target().name());
        Member member = match.member();
        if (member != null) {
            key.append(' ')
                    .append(member.owner())
                    .append('.')
                    .append(member.name())
                    .append(member.descriptor());
        }
        int depth = inspectsArguments(match.rule(), new HashSet<>()) ? Integer.MAX_VALUE : DEPTH_THAT_SHOWS;
        for (TypeVar variable : match.rule().block().variables()) {
            Type value = match.bindings().type(variable);
            if (value != null) {
                append(value, depth, key.append(' '));
            }
        }
        if (key.length() > MAX_LENGTH || key.indexOf("[".repeat(DEPTH_THAT_SHOWS << 4)) >= 0) {
            throw new DiagnosticException(Diagnostic.error(
                            Code.TOO_LARGE,
                            match.declaration().position(),
                            match.rule()
                                    + " is used on ever larger types, and each would need its own copy of the body")
                    .withFix("move the recursion to a generic static method, or recurse on the same type"));
        }
        return key.toString();
    }

    private static void append(Type type, int depth, StringBuilder key) {
        List<Type> parts = List.of();
        if (type instanceof ArrayType array) {
            append(array.component(), depth, key.append('['));
        } else if (type instanceof Wildcard wildcard) {
            append(wildcard.bound(), depth, key.append(wildcard.isUpper() ? '+' : '-'));
        } else if (type instanceof TypeVar variable) {
            key.append(variable.owner()).append(':').append(variable.name());
            variable.bounds().forEach(bound -> key.append(JvmSignatures.of(bound)));
        } else if (type instanceof ClassType named) {
            key.append(named.descriptor());
            parts = new ArrayList<>(named.arguments());
            if (named.outer() != null) {
                parts.add(Objects.requireNonNull(named.outer()));
            }
        } else if (type instanceof TypeList list) {
            list.types().forEach(element -> append(element, depth, key));
        } else {
            key.append(type.descriptor());
        }
        for (int i = 0; depth > 1 && i < parts.size() && key.length() <= MAX_LENGTH; i++) {
            append(parts.get(i), depth - 1, key.append('<'));
            key.append('>');
        }
    }

    /** Whether the body, or one that it may reach, depends on what some type arguments are like. */
    private boolean inspectsArguments(Rule rule, Set<String> seen) {
        if (!seen.add(Rules.key(rule))) {
            return false;
        }
        if (hasLoopOrOnce(rule) || (Namesakes.isParameterized(rule) && !takesAnyArguments(rule))) {
            return true;
        }
        for (Operation.AddedUse use : rules.usesIn(rule)) {
            Rule used = rules.of(use);
            for (Rule other : used == null ? List.<Rule>of() : used.aspect().rules()) {
                if (mayShareName(
                                other.declaration().name(),
                                Objects.requireNonNull(used).declaration().name())
                        && ((Namesakes.isParameterized(other) && isOnArgument(rule, use))
                                || inspectsArguments(other, seen))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** What a loop matches, and which value a {@code once} has, may depend on type arguments at any depth. */
    private static boolean hasLoopOrOnce(Rule rule) {
        return rule.aspect().sites().stream()
                .anyMatch(site -> site.declaration() == rule.declaration().index()
                        && (site.operation() instanceof Operation.Loop
                                || (site.operation() instanceof Operation.Once once
                                        && once.scope().level() != OnceScope.Level.ASPECT)));
    }

    /** Such a use takes the variable's value apart. */
    private static boolean isOnArgument(Rule rule, Operation.AddedUse use) {
        return use.target() instanceof TypeVar
                && !use.target().equals(rule.declaration().target());
    }

    private static boolean mayShareName(Name one, Name other) {
        return Matcher.matchName(one, other, Bindings.EMPTY) != null
                || Matcher.matchName(other, one, Bindings.EMPTY) != null;
    }

    private static boolean takesAnyArguments(Rule rule) {
        Block block = rule.block();
        return block.range() == null
                && block.conditions().isEmpty()
                && rule.declaration().target() instanceof ClassType target
                && target.outer() == null
                && new HashSet<>(target.arguments()).size()
                        == target.arguments().size()
                && target.arguments().stream()
                        .allMatch(argument -> argument instanceof TypeVar variable
                                && variable.bounds().isEmpty()
                                && variable.annotations().isEmpty());
    }
}
