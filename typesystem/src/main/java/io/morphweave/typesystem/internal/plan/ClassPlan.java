package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * All that the aspects do to one class.
 *
 * @param after the {@code after X.new()} advice in the order in which it runs: the outermost last
 * @param interfaces those that the class has neither by itself nor by inheritance
 */
public record ClassPlan(
        List<AdvisedMethod> advised,
        List<AddedMethod> methods,
        List<AddedField> fields,
        List<Forwarder> forwarders,
        List<Match> after,
        List<AddedInterface> interfaces,
        List<Diagnostic> diagnostics) {
    public static final ClassPlan NOTHING = new ClassPlan(List.of(), List.of(), List.of(), List.of(), List.of());

    /** One that concerns only members. */
    public ClassPlan(
            List<AdvisedMethod> advised,
            List<AddedMethod> methods,
            List<AddedField> fields,
            List<Forwarder> forwarders,
            List<Diagnostic> diagnostics) {
        this(advised, methods, fields, forwarders, List.of(), List.of(), diagnostics);
    }

    public boolean isEmpty() {
        return advised.isEmpty()
                && methods.isEmpty()
                && fields.isEmpty()
                && forwarders.isEmpty()
                && after.isEmpty()
                && interfaces.isEmpty();
    }

    /** The internal names of the aspects that give the class a member or an interface. */
    public Set<String> adders() {
        Set<String> aspects = new HashSet<>();
        for (AddedMethod method : methods) {
            aspects.add(method.match().rule().aspect().name());
        }
        for (AddedField field : fields) {
            aspects.add(field.match().rule().aspect().name());
        }
        for (AddedInterface added : interfaces) {
            aspects.add(added.match().rule().aspect().name());
        }
        return aspects;
    }
}
