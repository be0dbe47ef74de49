package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the aspects do wherever woven code makes one {@link MemberReference}.
 *
 * @param advice outermost first
 * @param forbidding the matches of {@code forbid} declarations
 */
public record ReferencePlan(List<Match> advice, List<Match> forbidding, List<Diagnostic> diagnostics) {
    static final ReferencePlan NOTHING = new ReferencePlan(List.of(), List.of(), List.of());

    /**
     * The errors for one place that makes the reference.
     *
     * @param method the name, in the class file, of the method that holds the instruction
     * @param line not positive if the class file does not tell
     */
    public List<Diagnostic> refusals(ClassDef host, String method, @Nullable String sourceFile, int line) {
        List<Diagnostic> errors = new ArrayList<>(forbidding.size());
        for (Match match : forbidding) {
            errors.add(Refusal.of(match, host, method, sourceFile, line));
        }
        return errors;
    }
}
