package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.List;
import java.util.function.BiConsumer;

/** Finds the advice that Kotlin's callers pass by, since they hold a copy of the function. */
final class InlineFunctions {
    private static final String REASON =
            "it is inline, so each caller in Kotlin runs a copy that the aspect does not see";

    private final List<Rule> execs;
    private final List<Rule> calls;
    private final Matches matches;
    private final Skips skips;
    private final Scope scope;

    InlineFunctions(Rules rules, Matches matches, Skips skips, Scope scope) {
        this.execs = rules.advice();
        this.calls = rules.siteAdvice();
        this.matches = matches;
        this.skips = skips;
        this.scope = scope;
    }

    /** Reports each match on one of the class's functions, with the reason, unless it is skipped for another. */
    void report(ClassDef target, BiConsumer<Match, String> report) {
        report(scope.applying(execs, target), target, report);
        report(calls, target, report);
    }

    private void report(List<Rule> advice, ClassDef target, BiConsumer<Match, String> report) {
        for (Rule rule : advice) {
            if (singlesOutMethods(rule)) {
                for (Match match : matches.among(target.inlineFunctions(), rule, target)) {
                    if (skips.reason(match) == null) {
                        report.accept(match, REASON);
                    }
                }
            }
        }
    }

    /** Whether the declaration is about the calls of methods that it selects by name, class or annotation. */
    private static boolean singlesOutMethods(Rule rule) {
        Declaration advice = rule.declaration();
        return (advice.kind() == Declaration.Kind.EXEC || advice.kind() == Declaration.Kind.CALL)
                && (!advice.name().isVariable() || !(advice.target() instanceof TypeVar) || Rules.isAskedFor(rule));
    }
}
