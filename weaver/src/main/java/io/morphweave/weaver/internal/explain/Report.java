package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Mismatch;
import io.morphweave.typesystem.internal.model.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code explain} tells, in any format.
 *
 * @param aspects in advice order, the outermost first
 */
public record Report(int classes, List<OfAspect> aspects, List<Answer> answers, List<Diagnostic> diagnostics) {
    public record OfAspect(Aspect aspect, List<OfRule> rules) {}

    /** One declaration. An extension is an added method that no class holds, so that only calls of it show. */
    public record OfRule(Rule rule, boolean isExtension, List<Finding> findings) {}

    /** How the declarations stand to one class or member that was asked about. */
    public record Answer(String className, @Nullable Member member, String text, List<Verdict> verdicts) {}

    /**
     * How one declaration stands to the subject.
     *
     * @param mismatches empty if the declaration matches
     * @param findings what it does to the subject
     */
    public record Verdict(Rule rule, List<Mismatch> mismatches, List<Finding> findings) {
        public Verdict {
            mismatches = mismatches.stream()
                    .map(mismatch -> new Mismatch(mismatch.part(), Names.readable(mismatch.reason())))
                    .toList();
        }
    }
}
