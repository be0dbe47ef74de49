package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import java.util.List;

/**
 * What the aspects do wherever woven code makes one {@link MemberReference}.
 *
 * @param advice outermost first
 */
public record ReferencePlan(List<Match> advice, List<Diagnostic> diagnostics) {
    static final ReferencePlan NOTHING = new ReferencePlan(List.of(), List.of());
}
