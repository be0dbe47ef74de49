package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.plan.AdvisedMethod;
import io.morphweave.typesystem.internal.plan.ClassPlan;
import io.morphweave.typesystem.internal.plan.Match;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the agent settles for, since it can't refuse a class and others count on that class's added members.
 *
 * @param built the aspects that a build has woven into the class, which lose nothing; null if no build has woven it
 * @param obstacle why the class can have no {@link DefaultsInterface}, or null
 * @param defersErrors whether an added member or a use that can't be linked throws when it is reached
 */
public record Fallback(
        @Nullable Set<String> built, @Nullable String obstacle, boolean defersErrors, boolean dropsAdvice) {
    public static final Fallback NONE = new Fallback(null, null, false, false);

    /** The first thing to try for a class that has failed. */
    public static Fallback firstFor(String name, byte[] bytes) {
        Undo undo = Undo.read(name, bytes);
        return new Fallback(undo == null ? null : undo.aspects().keySet(), null, true, false);
    }

    /** What to try if this still gives an error, or null. */
    public @Nullable Fallback next() {
        return dropsAdvice ? null : new Fallback(built, obstacle, true, true);
    }

    public Fallback withObstacle(String cause) {
        return new Fallback(built, cause, defersErrors, dropsAdvice);
    }

    /** Whether the class is left with no advice at all. The sites of a built class keep theirs. */
    public boolean dropsAllAdvice() {
        return dropsAdvice && built == null;
    }

    /** Whether an error in this aspect's added members may wait until they are reached. */
    boolean defers(String aspect) {
        return defersErrors && (built == null || !built.contains(aspect));
    }

    /** A build has linked each use in the class already. */
    boolean defersUses() {
        return defersErrors && built == null;
    }

    /** A class that can't have its added interfaces still gets its members. */
    ClassPlan reduce(ClassPlan plan) {
        if (!defersErrors) {
            return plan;
        }
        List<Diagnostic> errors =
                plan.diagnostics().stream().filter(Diagnostic::isError).toList();
        // An error may cost the bridges of any added interface.
        boolean mustKeep = plan.interfaces().stream().anyMatch(added -> isBuilt(added.match()));
        return new ClassPlan(
                plan.advised().stream()
                        .map(advised -> new AdvisedMethod(advised.method(), kept(advised.advice())))
                        .filter(advised -> !advised.advice().isEmpty())
                        .toList(),
                plan.methods(),
                plan.fields(),
                plan.forwarders(),
                kept(plan.after()),
                errors.isEmpty() ? plan.interfaces() : List.of(),
                // A member whose name is taken would override, or be overridden by, a method that has nothing to do
                // with it.
                errors.stream()
                        .filter(error -> mustKeep || error.code() == Code.NAME_TAKEN)
                        .toList());
    }

    private List<Match> kept(List<Match> advice) {
        return dropsAdvice ? advice.stream().filter(this::isBuilt).toList() : advice;
    }

    private boolean isBuilt(Match match) {
        return built != null && built.contains(match.rule().aspect().name());
    }
}
