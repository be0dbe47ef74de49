package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.gradual.Consistency;
import io.morphweave.typesystem.internal.gradual.ExactOverrides;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import io.morphweave.typesystem.internal.proof.solve.Frozen;
import io.morphweave.typesystem.internal.proof.solve.Hierarchies;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Java's rules for one method that overrides another (JLS 8.4.8), for every program of a scenario. */
final class MethodFit {
    private final Universe universe;
    private final Solution solution;

    private final ErasedParameters erased;

    MethodFit(Universe universe, Scenario scenario) {
        this.universe = universe;
        this.erased = new ErasedParameters(scenario);
        this.solution = erased.widen(scenario.solution());
    }

    /** Why the method that {@code lower} generates may fail to override that of {@code upper}. */
    Optional<Witness.Flaw> flaw(Instance upper, Instance lower) {
        Optional<Witness.Flaw> flaw = flaw(upper, lower, false);
        return flaw.isPresent() || !hasDyn(upper, lower)
                ? flaw
                : misplacedDyn(solution.resolve(upper.signature()), solution.resolve(lower.signature()));
    }

    /** The same for added methods, whose signatures may differ by {@code dyn}. */
    Optional<Witness.Flaw> openFlaw(Instance upper, Instance lower) {
        return flaw(upper, lower, hasDyn(upper, lower));
    }

    private static boolean hasDyn(Instance upper, Instance lower) {
        return OpenOverrides.guardOf(lower.rule(), upper.rule()) != null;
    }

    private Optional<Witness.Flaw> misplacedDyn(Signature inherited, Signature own) {
        return new ExactOverrides(universe).differInDyn(own, inherited)
                ? Optional.of(Witness.Flaw.DYN)
                : Optional.empty();
    }

    private Optional<Witness.Flaw> flaw(Instance upper, Instance lower, boolean isOpen) {
        if (upper.is(Flags.STATIC) || lower.is(Flags.STATIC)) {
            return upper.is(Flags.STATIC) && lower.is(Flags.STATIC)
                    ? Optional.empty()
                    : Optional.of(Witness.Flaw.STATIC);
        }
        if (upper.is(Flags.FINAL)) {
            return Optional.of(Witness.Flaw.FINAL);
        }
        Signature inherited = isOpen ? OpenParameters.resolve(upper, solution) : solution.resolve(upper.signature());
        Signature own = adapt(
                isOpen ? OpenParameters.resolve(lower, solution) : solution.resolve(lower.signature()), inherited);
        if (own == null
                || !IntStream.range(0, own.parameters().size())
                        .allMatch(i -> takes(
                                        own.parameters().get(i),
                                        inherited.parameters().get(i))
                                || (isOpen
                                        && Consistency.holds(
                                                own.parameters().get(i),
                                                inherited.parameters().get(i))))) {
            return Optional.of(Witness.Flaw.PARAMETERS);
        }
        Frozen frozen = new Frozen(universe, solution);
        if (!frozen.isResultFor(own.result(), inherited.result())
                && !(lower.is(Flags.UNCHECKED) && frozen.isResultFor(own.result(), covariant(inherited.result())))
                && !(isOpen && fitsByDyn(frozen, own.result(), inherited.result()))) {
            return Optional.of(Witness.Flaw.RESULT);
        }
        boolean throwsFit =
                own.exceptions().stream().allMatch(exception -> frozen.allows(inherited.exceptions(), exception));
        return throwsFit ? Optional.empty() : Optional.of(Witness.Flaw.THROWS);
    }

    /** {@code Future<? extends R>} for {@code Future<R>}. The erasure is the same, so only a cast can ever fail. */
    private static Type covariant(Type result) {
        if (!(result instanceof ClassType type) || !type.isParameterized()) {
            return result;
        }
        List<Type> arguments = type.arguments().stream()
                .<Type>map(argument -> argument instanceof Wildcard ? argument : new Wildcard(true, argument))
                .toList();
        return new ClassType(type.name(), arguments, type.outer());
    }

    private boolean fitsByDyn(Frozen frozen, Type own, Type inherited) {
        return Consistency.isDyn(own)
                || Consistency.isDyn(inherited)
                || (!solution.mayBePrimitive(own)
                        && !solution.mayBePrimitive(inherited)
                        && Consistency.isSubtype(universe, frozen.apply(own), frozen.apply(inherited)));
    }

    /** Whether the parameter is the inherited one or its erasure. */
    private boolean takes(Type own, Type inherited) {
        if (own.equals(inherited) || erased.stands(own, inherited)) {
            return true;
        }
        if (erased.restore(own).equals(inherited)) {
            return new Frozen(universe, solution).isResultFor(inherited, own);
        }
        // A subtype may see a variable as a narrower class than the one that it erases to.
        Type erasure = solution.erasure(inherited);
        boolean isStable = !(Types.elementOf(inherited) instanceof TypeVar variable)
                || !variable.isPatternVariable()
                || hasNoSubtypes(erasure);
        return isStable && own.equals(erasure);
    }

    private boolean hasNoSubtypes(Type erasure) {
        if (erasure instanceof ArrayType array) {
            return hasNoSubtypes(array.component());
        }
        return erasure instanceof Primitive
                || (erasure instanceof ClassType type && new Hierarchies(universe).isFinal(type.name()));
    }

    /** The signature over the inherited one's type parameters, or null if its own differ from them. */
    private static @Nullable Signature adapt(Signature own, Signature inherited) {
        List<TypeVar> from = own.typeParameters();
        List<TypeVar> to = inherited.typeParameters();
        if (from.isEmpty()) {
            return own;
        }
        if (from.size() != to.size()) {
            return null;
        }
        Substitution renaming =
                new Substitution(variable -> from.contains(variable) ? to.get(from.indexOf(variable)) : null);
        boolean sameBounds = IntStream.range(0, from.size())
                .allMatch(i ->
                        renaming.spread(from.get(i).bounds()).equals(to.get(i).bounds()));
        return sameBounds
                ? renaming.apply(new Signature(List.of(), own.parameters(), own.result(), own.exceptions()))
                : null;
    }
}
