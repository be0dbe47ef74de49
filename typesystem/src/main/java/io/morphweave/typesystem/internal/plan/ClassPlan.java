package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import java.util.List;

/** All that the aspects do to one class. */
public record ClassPlan(
        List<AdvisedMethod> advised,
        List<AddedMethod> methods,
        List<AddedField> fields,
        List<Forwarder> forwarders,
        List<Diagnostic> diagnostics) {
    public boolean isEmpty() {
        return advised.isEmpty() && methods.isEmpty() && fields.isEmpty() && forwarders.isEmpty();
    }
}
