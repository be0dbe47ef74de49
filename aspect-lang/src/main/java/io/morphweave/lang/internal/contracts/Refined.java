package io.morphweave.lang.internal.contracts;

import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.RefinedSyntax;
import io.morphweave.lang.internal.syntax.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a refined type asks beyond its base.
 *
 * @param clauses the conjuncts; all uses of an alias share its clauses
 * @param alias the qualified name of the class that tests the first of them, if any
 * @param inline the last of them, if it is written in this place
 */
public record Refined(
        List<Clause> clauses,
        @Nullable String alias,
        @Nullable RefinedSyntax inline) {
    /** The whole predicate, as the user wrote it. */
    public String text() {
        return clauses.stream()
                .map(clause -> clauses.size() > 1 && clause.text().matches(".*[|?^].*")
                        ? "(" + clause.text() + ")"
                        : clause.text())
                .collect(Collectors.joining(" && "));
    }

    Clause last() {
        return clauses.get(clauses.size() - 1);
    }

    /** The name that the value must have for {@link #holds}. */
    public String variable(String prefix) {
        return prefix + (inline == null ? "it" : inline.binder().text());
    }

    /** A boolean expression that tests {@link #variable}. It is for the file that has this type in its source. */
    public Snippet holds(String prefix) {
        return holds(prefix, Map.of());
    }

    /** Also takes the prefixes for other names in the predicate. */
    public Snippet holds(String prefix, Map<String, String> others) {
        String named = alias == null
                ? ""
                : ContractNames.staticsOf(alias) + ContractNames.HOLDS + "(" + variable(prefix) + ")";
        // A predicate in error is left out, so that only its sample is reported.
        if (inline == null || !last().isBoolean()) {
            return Snippet.of(named.isEmpty() ? "true" : named);
        }
        return Snippet.of(named.isEmpty() ? "(" : "(" + named + " && (")
                .plus(predicate(inline, prefix, others))
                .plus(named.isEmpty() ? ")" : "))");
    }

    /** A block that runs the statement {@code onFailure} unless the expression, of this base type, passes. */
    public Snippet guard(Snippet type, String value, String onFailure) {
        return guard(type, value, onFailure, Map.of());
    }

    public Snippet guard(Snippet type, String value, String onFailure, Map<String, String> others) {
        return Snippet.of(" { final ")
                .plus(type)
                .plus(" " + variable(ContractNames.VALUE) + " = " + value + "; if (!")
                .plus(holds(ContractNames.VALUE, others))
                .plus(") { " + onFailure + " } } ");
    }

    /** Quotes a predicate, with a prefix on the name of its value and on some others. */
    public static Snippet predicate(RefinedSyntax type, String prefix, Map<String, String> others) {
        Map<Integer, String> prefixes = new HashMap<>();
        for (Token name : type.names()) {
            prefixes.put(name.start(), name.is(type.binder().text()) ? prefix : others.getOrDefault(name.text(), ""));
        }
        return Snippet.quoting(
                type.predicateSpan().start(), type.predicateSpan().end(), prefixes);
    }
}
