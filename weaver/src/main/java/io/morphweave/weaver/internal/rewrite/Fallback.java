package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.plan.ClassPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the agent settles for, since it can't refuse a class and others count on that class's added members.
 *
 * @param obstacle why the class can have no {@link DefaultsInterface}, or null
 * @param defersErrors whether an added member or a use that can't be linked throws when it is reached
 */
public record Fallback(@Nullable String obstacle, boolean defersErrors, boolean dropsAdvice) {
    public static final Fallback NONE = new Fallback(null, false, false);

    public Fallback withObstacle(String cause) {
        return new Fallback(cause, defersErrors, dropsAdvice);
    }

    /** A class that can't have its added interfaces still gets its members. */
    ClassPlan reduce(ClassPlan plan) {
        if (!defersErrors) {
            return plan;
        }
        // A member whose name is taken would override, or be overridden by, a method that has nothing to do with it.
        List<Diagnostic> errors =
                plan.diagnostics().stream().filter(Diagnostic::isError).toList();
        return new ClassPlan(
                dropsAdvice ? List.of() : plan.advised(),
                plan.methods(),
                plan.fields(),
                plan.forwarders(),
                dropsAdvice ? List.of() : plan.after(),
                errors.isEmpty() ? plan.interfaces() : List.of(),
                errors.stream().filter(error -> error.code() == Code.NAME_TAKEN).toList());
    }

    /** What to try if this still gives an error, or null. */
    public @Nullable Fallback next() {
        return dropsAdvice ? null : new Fallback(obstacle, true, defersErrors);
    }
}
