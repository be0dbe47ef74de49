package io.morphweave.typesystem.internal.once;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.OnceScope;
import org.jspecify.annotations.Nullable;

/**
 * A free name of a {@code once}, and the scope that it must not leave.
 *
 * @param name as a message shows it
 * @param scope null for a name that lives for one run of the body, which no scope can hold
 * @param depth if it belongs to a member, the number of loops around the pattern that matches it, its own included
 */
public record Need(String name, @Nullable OnceScope scope, int depth) {
    /** A parameter, a local, or anything else that differs from run to run. */
    public static Need ofOneRun(String name) {
        return new Need(name, null, 0);
    }

    public static Need ofObject(String name) {
        return new Need(name, OnceScope.INSTANCE, 0);
    }

    /** The {@code scope-escape} error for this name in a {@code once}, or null if it stays in its scope. */
    public @Nullable Diagnostic escapeFrom(@Nullable OnceScope written, Position position) {
        if (scope == null) {
            return Diagnostic.error(
                            Code.SCOPE_ESCAPE,
                            position,
                            name + " belongs to one call, but "
                                    + (written == null ? "once" : "once(" + written + ", ...)")
                                    + " keeps its value for later calls")
                    .withFix("put once around only the parts that do not need it");
        }
        return written == null || written.isWithin(scope)
                ? null
                : Diagnostic.error(
                                Code.SCOPE_ESCAPE,
                                position,
                                name + " has the scope '" + scope + "', so it cannot move out to '" + written + "'")
                        .withFix("write once(" + written.join(scope) + ", ...), or leave the scope out");
    }
}
