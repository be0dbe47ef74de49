package io.morphweave.typesystem.internal.proof.scenario;

import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.proof.solve.ParameterUnifier;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What Java says of the member that a subtype has in place of an inherited method (JLS 8.4.8). */
public final class Heirs {
    /** A scenario and the claim that was added to it. */
    public record Heir(Scenario scenario, Claim claim) {}

    private final Variables variables;
    private final ParameterUnifier parameters;

    private final boolean seesRawResults;

    /**
     * @param seesRawResults whether a subclass of a raw type may give a result other type arguments. That pollutes the
     *     heap by itself, so it counts only where it could move a method into another declaration's range
     */
    Heirs(Variables variables, ParameterUnifier parameters, boolean seesRawResults) {
        this.seesRawResults = seesRawResults;
        this.variables = variables;
        this.parameters = parameters;
    }

    /** Each way in which {@code owner} inherits or overrides the method. */
    public Stream<Heir> of(Scenario scenario, Claim method, Type owner) {
        Claim known = scenario.allOf(method);
        if (known.is(Flags.FINAL)) {
            return known.inheritedBy(owner, scenario.solution()).map(claim -> new Heir(scenario.with(claim), claim));
        }
        Solution solution = scenario.solution();
        Type result = solution.resolve(method.pattern().signature().result());
        Stream<Heir> covariant = scenario.refine(parameters.asReference(solution, result))
                .map(next -> overrider(next, known, owner, true));
        if (seesRawResults && Types.elementOf(result) instanceof ClassType written && written.isParameterized()) {
            Stream<Heir> ofRaw = known.inheritedBy(known.owner(), solution)
                    .skip(1)
                    .map(raw -> overrider(scenario, raw, owner, true));
            covariant = Stream.concat(covariant, ofRaw);
        }
        return solution.mayBePrimitive(result)
                ? Stream.concat(covariant, Stream.of(overrider(scenario, known, owner, false)))
                : covariant;
    }

    /** Adds a method that is, overrides or hides the given one. */
    Heir overrider(Scenario scenario, Claim method, Type owner, boolean isCovariant) {
        Solution solution = scenario.solution();
        Signature inherited = solution.resolve(method.pattern().signature());
        List<Type> ownParameters = new ArrayList<>();
        for (Type parameter : inherited.parameters()) {
            // An override may take the erasure of a parameter, so only that much is certain.
            Type own = isErased(parameter) ? parameter : variables.fresh("P", TypeVar.Kind.ANY, List.of());
            solution = Objects.requireNonNull(Unifier.erased(solution, own, parameter));
            ownParameters.add(own);
        }
        Type result = isCovariant
                ? variables.fresh("R", TypeVar.Kind.REFERENCE, List.of(inherited.result()))
                : inherited.result();
        List<Type> exceptions = inherited.exceptions().isEmpty()
                ? List.of()
                : List.of(variables.fresh("E", TypeVar.Kind.EXCEPTIONS, List.of()));
        int required = method.pattern().required() & (Flags.PUBLIC | Flags.STATIC);
        Pattern pattern = new Pattern(
                Member.Kind.METHOD,
                required,
                Flags.PRIVATE | (Flags.STATIC & ~required),
                passedDown(method),
                method.pattern().name(),
                new Signature(List.of(), ownParameters, result, exceptions));
        Claim claim = new Claim(owner, pattern, null, inherited);
        return new Heir(
                scenario.with(solution.withThrows(exceptions, inherited.exceptions()))
                        .with(claim),
                claim);
    }

    /** An override has {@code @A+} for each annotation of the method that it surely overrides. */
    private static List<Pattern.AnnotationTest> passedDown(Claim method) {
        return method.pattern().annotations().stream()
                .filter(test -> method.mayBeVirtual() && !test.negated())
                .map(test -> new Pattern.AnnotationTest(test.annotation(), false, true, null))
                .toList();
    }

    private static boolean isErased(Type type) {
        return type.equals(Types.erasure(type));
    }
}
