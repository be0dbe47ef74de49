package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.gradual.Consistency;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.match.Subsumption;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.solve.Frozen;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows that a class gets a generated method of its own, which overrides all that it inherits. */
final class OwnMethod {
    // Each open question doubles the cases. Past this many the rest stay open, and so prove nothing.
    private static final int MAX_QUESTIONS = 8;

    private final Universe universe;
    private final List<Instance> candidates;
    private final Predicate<Rule> maySkip;

    /** @param candidates the adds of one prefix, over variables that no scenario holds */
    OwnMethod(Universe universe, List<Instance> candidates, Predicate<Rule> maySkip) {
        this.universe = universe;
        this.candidates = candidates;
        this.maySkip = maySkip;
    }

    /** Whether some add gives {@code heir} a method with the identity of the one from {@code inherited}. */
    boolean isCertain(Scenario scenario, TypeVar heir, Instance inherited) {
        Frozen frozen = new Frozen(universe, scenario.solution());
        List<Instance> adds = candidates.stream()
                .filter(add -> isUnconditional(add, inherited))
                .toList();
        Predicate<@Nullable Claim> isServed = member -> adds.stream().anyMatch(add -> {
            Bindings bindings = match(add, frozen, heir, member);
            return bindings != null
                    && hasIdentity(scenario.solution(), add, bindings, inherited)
                    && !maySkip.test(add.rule());
        });
        List<Question> questions = questions(adds);
        return isServed.test(null)
                || scenario.claims().stream()
                        .anyMatch(claim -> inEveryCase(scenario.allOf(claim), questions, isServed));
    }

    /** A modifier or an annotation that a member has or lacks. */
    private record Question(int flag, List<Pattern.AnnotationTest> annotation) {
        Stream<Claim> answers(Claim member) {
            List<Pattern.AnnotationTest> negated = annotation.stream()
                    .map(test -> new Pattern.AnnotationTest(test.annotation(), true, test.transitive(), null))
                    .toList();
            return Stream.of(member.with(flag, 0, annotation), member.with(0, flag, negated))
                    .filter(Claim::isPossible);
        }
    }

    private static boolean inEveryCase(Claim member, List<Question> questions, Predicate<@Nullable Claim> isServed) {
        return isServed.test(member)
                || (!questions.isEmpty()
                        && questions
                                .get(0)
                                .answers(member)
                                .allMatch(answer ->
                                        inEveryCase(answer, questions.subList(1, questions.size()), isServed)));
    }

    private static List<Question> questions(List<Instance> adds) {
        Set<Question> questions = new LinkedHashSet<>();
        for (Pattern pattern : adds.stream()
                .flatMap(add -> add.existing().stream())
                .map(Claim::pattern)
                .toList()) {
            for (Pattern.AnnotationTest test : pattern.annotations()) {
                questions.add(new Question(
                        0, List.of(new Pattern.AnnotationTest(test.annotation(), false, test.transitive(), null))));
            }
            for (int flags = (pattern.required() | pattern.forbidden()) & ~Flags.STATIC;
                    flags != 0;
                    flags &= flags - 1) {
                questions.add(new Question(Integer.lowestOneBit(flags), List.of()));
            }
        }
        return questions.stream().limit(MAX_QUESTIONS).toList();
    }

    private static boolean isUnconditional(Instance add, Instance inherited) {
        Block block = add.rule().block();
        return add.rule().declaration().kind() == Declaration.Kind.ADD_METHOD
                && add.target() instanceof TypeVar
                && !add.is(Flags.STATIC)
                && add.is(Flags.PRIVATE) == inherited.is(Flags.PRIVATE)
                && block.conditions().isEmpty()
                && !Targets.isParameterized(block, add.rule().declaration().target())
                && block.variables().stream()
                        .allMatch(variable -> variable.annotations().isEmpty());
    }

    private @Nullable Bindings match(Instance add, Frozen frozen, TypeVar heir, @Nullable Claim member) {
        Block block = new Block(List.copyOf(add.variables().values()), null, List.of(), List.of());
        Bindings ofTarget = new Matcher(universe).matchTarget(block, add.target(), frozen.apply(heir));
        Claim wanted = add.member();
        if (ofTarget == null || wanted == null) {
            return ofTarget;
        }
        return member == null
                ? null
                : new Subsumption(universe).covers(wanted.range(), frozen.apply(member.range()), ofTarget);
    }

    private static boolean hasIdentity(Solution solution, Instance add, Bindings bindings, Instance inherited) {
        List<Type> parameters = bindings.spread(add.signature().parameters());
        List<Type> own = solution.erasure(parameters);
        List<Type> wanted = solution.erasure(inherited.signature().parameters());
        return Unifier.isSameName(bindings.apply(add.name()), solution.resolve(inherited.name()))
                && own.size() == wanted.size()
                && IntStream.range(0, own.size())
                        .allMatch(i -> own.get(i).equals(wanted.get(i))
                                || (OpenOverrides.takesDyn(add.rule()) && Consistency.isDyn(own.get(i))));
    }
}
