package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.Counterexamples;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.typesystem.internal.plan.Precedence;
import io.morphweave.typesystem.internal.proof.interfaces.InterfaceProofs;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows, without a target program, that aspects weave into any correct program. */
public final class Proofs {
    private Proofs() {}

    /** The errors in {@code own}, given the aspects in {@code library}, which were checked before. */
    public static List<Diagnostic> check(Universe universe, List<Aspect> own, List<Aspect> library) {
        return check(universe, own, library, EnumSet.allOf(Obligation.class));
    }

    /** The errors that some of the obligations find. */
    public static List<Diagnostic> check(
            Universe universe, List<Aspect> own, List<Aspect> library, Set<Obligation> obligations) {
        return rejections(universe, own, library, obligations).stream()
                .map(Rejection::diagnostic)
                .toList();
    }

    /** The declarations of {@code own} that fail one of the obligations, each once and in order. */
    public static List<Rejection> rejections(
            Universe universe, List<Aspect> own, List<Aspect> library, Set<Obligation> obligations) {
        // An aspect that is being compiled replaces its older self on the class path.
        Set<String> replaced = own.stream().map(Aspect::name).collect(Collectors.toSet());
        List<Aspect> others = library.stream()
                .filter(aspect -> !replaced.contains(aspect.name()))
                .toList();
        PrefixOwnership prefixes = new PrefixOwnership();
        others.forEach(aspect -> aspect.rules().forEach(rule -> {
            prefixes.claim(rule);
            prefixes.claimDefaults(rule, universe);
        }));
        List<Aspect> all = Stream.concat(own.stream(), others.stream()).toList();
        Lazy<Planner> planner = new Lazy<>(() -> new Planner(universe, all, name -> true));
        Counterexamples examples = new Counterexamples(universe, all);
        Prover prover = new Prover(
                universe,
                obligations,
                prefixes,
                rule -> planner.get().maySkip(rule),
                examples,
                new InterfaceProofs(universe, all, examples));
        return own.stream().flatMap(aspect -> prover.prove(aspect).stream()).toList();
    }

    /**
     * The cycles of {@code precedes} that pass through one of {@code own}, each reported at the last of those.
     *
     * @param positionOf where one of {@code own} is declared
     */
    public static List<Diagnostic> checkPrecedence(
            List<Aspect> own, List<Aspect> library, Function<Aspect, @Nullable Position> positionOf) {
        return Precedence.cyclesAmong(
                        Stream.concat(own.stream(), library.stream()).toList())
                .stream()
                .flatMap(cycle -> own.stream()
                        .filter(cycle::contains)
                        .reduce((earlier, later) -> later)
                        .map(last -> Precedence.error(cycle, positionOf.apply(last)))
                        .stream())
                .toList();
    }

    /** The errors that only show once separately checked aspects meet. */
    public static List<Diagnostic> checkTogether(List<Aspect> aspects) {
        PrefixOwnership prefixes = new PrefixOwnership();
        List<Diagnostic> errors = new ArrayList<>();

        for (Aspect aspect : aspects) {
            for (Rule rule : aspect.rules()) {
                Optional<Diagnostic> taken = prefixes.claim(rule);
                if (taken.isPresent()) {
                    errors.add(taken.get());
                }
            }
        }
        errors.addAll(Precedence.cycles(aspects));
        return errors;
    }
}
