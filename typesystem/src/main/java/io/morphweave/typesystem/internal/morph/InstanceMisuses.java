package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.Loops;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.MemberLookup;
import io.morphweave.typesystem.internal.plan.UnknownArguments.Misuse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what the wildcards and raw types of a closed instance, and of those that it needs, call for.
 *
 * @param unrecordedWrites the writes that a morphing class's code shows and its descriptor does not
 */
public record InstanceMisuses(MemberLookup aspects, Function<MorphingClass, List<Site>> unrecordedWrites) {
    /**
     * The error if an instance uses an aspect's member as wildcards do not allow. Otherwise the warning if it makes an
     * unchecked use or skips a round, or null. None has a position.
     */
    public @Nullable Diagnostic check(ClassType written, Instantiator instantiator) {
        List<Misuse> misuses = new ArrayList<>();
        List<Diagnostic> unrecorded = new ArrayList<>();
        List<Loops.Skipped> rounds = new ArrayList<>();
        for (Instantiation instance : instantiator.closure(List.of(written))) {
            Loops loops = instantiator.loopsIn(instance);
            List<Site> writes = unrecordedWrites.apply(instance.pattern());
            for (Match match : matchesOf(instance)) {
                misuses.addAll(aspects.misusesIn(match, match.rule().aspect().sites(), loops));
                rounds.addAll(loops.skippedIn(match));
                for (Misuse write : aspects.misusesIn(match, writes, loops)) {
                    unrecorded.add(warning(
                                    Code.JAVA,
                                    written + " may make an unchecked write to " + write.member() + " of a "
                                            + write.owner())
                            .withFix("compile " + instance.pattern() + " again, so that its writes can be checked"));
                }
            }
        }
        Misuse misuse =
                misuses.stream().min(Comparator.comparing(Misuse::isUnchecked)).orElse(null);
        if (misuse != null) {
            return report(written, misuse);
        }
        if (!unrecorded.isEmpty()) {
            return unrecorded.get(0);
        }
        return rounds.isEmpty() ? null : warning(Code.SKIPPED, written + " skips " + rounds.get(0));
    }

    private static Diagnostic report(ClassType written, Misuse misuse) {
        if (misuse.isUnchecked()) {
            return warning(Code.JAVA, written + " makes an " + misuse)
                    .withFix("give " + misuse.owner() + " its type arguments");
        }
        Faults faults = new Faults(written);
        faults.add(misuse.toString(), "write a class or interface in place of the wildcard");
        return faults.errors().get(0);
    }

    private static Diagnostic warning(Code code, String message) {
        return Diagnostic.warning(code, null, InstanceNames.readable(message));
    }

    private static List<Match> matchesOf(Instantiation instance) {
        return Stream.concat(
                        instance.methods().stream().map(AddedMethod::match),
                        instance.fields().stream().map(AddedField::match))
                .toList();
    }
}
