package io.morphweave.it.guarantee;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.aspects.Aspects;
import io.morphweave.it.guarantee.oracle.Broken;
import io.morphweave.it.guarantee.oracle.Oracle;
import io.morphweave.it.guarantee.programs.Program;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.typesystem.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Whenever {@code check} accepts an aspect, weaving it into a correct program gives a correct program. */
class SoundnessTest {
    private static final int PAIRS = Integer.getInteger("guarantee.pairs", 300);
    private static final int PROGRAMS_PER_ASPECT = 10;
    private static final int PAIRS_PER_PROGRAM = 20;
    private static final Map<String, String> EXTRAS = Map.of(
            "once",
            "once(",
            "dyn",
            "dyn ",
            "contracts",
            " it | ",
            "after",
            ".new()",
            "implements",
            " implements ",
            "switchable",
            "switchable ");

    private final Bench bench = new Bench(Vocabulary.classes());
    private final List<Program> programs = new ArrayList<>();
    private final Map<String, Integer> rejections = new TreeMap<>();
    private final Map<String, Integer> extras = new TreeMap<>();
    private Oracle.Evidence evidence = Oracle.Evidence.NONE;
    private int generated;
    private int accepted;
    private int matched;
    private int pairs;
    private int changedPairs;
    private boolean hasFailed;

    @Property
    @AddLifecycleHook(Seeded.class)
    @AddLifecycleHook(EnoughPairs.class)
    void anAcceptedAspectWeavesIntoEveryProgram(@ForAll(supplier = Seeded.class) long seed) {
        java.util.SplittableRandom random = new java.util.SplittableRandom(seed);
        hasFailed = true;
        Compiled aspects = nextAccepted(random);
        int changedBefore = changedPairs;
        for (Program program : somePrograms(random)) {
            try {
                Oracle.Evidence found = Oracle.judge(aspects, program.classes());
                evidence = evidence.plus(found);
                changedPairs += found.membersAdded() + found.methodsAdvised() > 0 ? 1 : 0;
                pairs++;
            } catch (Broken | ReflectiveOperationException | RuntimeException e) {
                throw new AssertionError(e.getMessage() + "\n" + aspects.source() + "\n" + program, e);
            }
        }
        matched += changedPairs > changedBefore ? 1 : 0;
        hasFailed = false;
    }

    @AfterProperty
    void theRunWasNotEmpty() {
        bench.close();
        System.out.printf(
                "soundness: %d aspects generated, %d accepted (with %s), %d matched something; rejected: %s%n"
                        + "soundness: %d programs, %d pairs, %d of them changed; %s%n",
                generated, accepted, extras, matched, rejections, programs.size(), pairs, changedPairs, evidence);
        if (hasFailed) {
            return; // A missed floor would hide the failure that cut the run short.
        }
        assertThat(pairs).as("pairs").isGreaterThanOrEqualTo(PAIRS);
        assertThat(accepted).as("accepted aspects").isBetween(generated / 3, generated * 9 / 10);
        extras.forEach((feature, count) ->
                assertThat(count).as("accepted aspects with %s", feature).isGreaterThan(accepted / 10));
        assertThat(matched).as("aspects that matched").isGreaterThan(accepted / 2);
        assertThat(changedPairs).as("changed pairs").isGreaterThan(pairs / 3);
        assertThat(evidence.calls()).as("calls").isGreaterThan(3 * pairs);
        assertThat(evidence.overridden()).as("calls that reached an override").isGreaterThan(pairs);
        assertThat(evidence.afters()).as("runs of after").isGreaterThan(pairs / 10);
        assertThat(evidence.methodsAdvised()).as("advised methods").isPositive();
    }

    private Compiled nextAccepted(java.util.SplittableRandom random) {
        while (true) {
            assertThat(generated++)
                    .as("aspects generated to get %d accepted", accepted)
                    .isLessThan(100 + 10 * accepted);
            Compiled aspects = compile(Aspects.generateWithExtras(random.nextLong()));
            if (aspects.isAccepted()) {
                accepted++;
                EXTRAS.forEach((feature, text) ->
                        extras.merge(feature, aspects.source().contains(text) ? 1 : 0, Integer::sum));
                return aspects;
            }
            aspects.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .limit(1)
                    .forEach(error -> rejections.merge(error.code().label(), 1, Integer::sum));
        }
    }

    private Compiled compile(String source) {
        try {
            return bench.compile(source);
        } catch (RuntimeException e) {
            throw new AssertionError("the compiler fails on\n" + source, e);
        }
    }

    /** A program costs more to compile than to weave, so aspects share them. */
    private List<Program> somePrograms(java.util.SplittableRandom random) {
        while (programs.size() < PROGRAMS_PER_ASPECT + pairs / PAIRS_PER_PROGRAM) {
            programs.add(Programs.generate(random.nextLong()));
        }
        return random.ints(0, programs.size())
                .distinct()
                .limit(PROGRAMS_PER_ASPECT)
                .mapToObj(programs::get)
                .toList();
    }

    /** Each try is one accepted aspect. */
    static final class EnoughPairs implements AroundPropertyHook {
        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
            context.attributes().setTries((PAIRS + PROGRAMS_PER_ASPECT - 1) / PROGRAMS_PER_ASPECT);
            return property.execute();
        }

        /** Runs after {@link Seeded}, so that the number of pairs has the last word. */
        @Override
        public int aroundPropertyProximity() {
            return 1;
        }
    }
}
