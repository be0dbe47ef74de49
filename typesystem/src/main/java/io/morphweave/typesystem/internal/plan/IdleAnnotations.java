package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the annotations that do nothing on an abstract method, where those who know proxies expect them to work. */
final class IdleAnnotations {
    private final Matches matches;
    private final ForwarderAdvice forwarders;

    IdleAnnotations(Matches matches, ForwarderAdvice forwarders) {
        this.matches = matches;
        this.forwarders = forwarders;
    }

    /** Reports each abstract method of the class that fits the {@code exec} in vain, with the reason. */
    void report(Rule exec, ClassDef target, BiConsumer<Match, String> warning) {
        for (Match match : demands(exec).isEmpty() ? List.<Match>of() : matches.withoutBodies(exec, target)) {
            String reason = forwarders.hasBodyElsewhere(match) ? null : reason(exec);
            if (reason != null) {
                warning.accept(match, reason);
            }
        }
        if (target.isInterface()
                && (Rules.isAskedFor(exec) || exec.declaration().target() instanceof ClassType)) {
            forwarders.bodiesOutOfReach(exec, target, warning);
        }
    }

    /** Why an abstract method that fits this {@code exec} gains nothing; null if it may, or no annotation selects it. */
    private static @Nullable String reason(Rule exec) {
        if (exec.block().declarations().stream().anyMatch(Declaration::isAdd)) {
            return null;
        }
        for (Pattern.AnnotationTest test : demands(exec)) {
            if (exec.aspect().rules().stream().noneMatch(rule -> reachesOverrides(rule, test.annotation()))) {
                return "an abstract method has no body to advise, and its overrides do not inherit @"
                        + ClassType.of(test.annotation()) + "; annotate those";
            }
        }
        return null;
    }

    private static boolean reachesOverrides(Rule rule, String annotation) {
        return demands(rule).stream()
                .anyMatch(test -> test.annotation().equals(annotation)
                        && (test.transitive() || rule.declaration().kind().isAtSites()));
    }

    private static List<Pattern.AnnotationTest> demands(Rule rule) {
        Range range = rule.block().range();
        return range == null
                ? List.of()
                : range.pattern().annotations().stream()
                        .filter(test -> !test.negated())
                        .toList();
    }
}
