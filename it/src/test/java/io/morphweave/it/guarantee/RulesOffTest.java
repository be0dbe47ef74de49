package io.morphweave.it.guarantee;

import io.morphweave.it.guarantee.aspects.Aspects;
import io.morphweave.it.guarantee.oracle.Broken;
import io.morphweave.it.guarantee.oracle.Oracle;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.proof.Obligation;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Switches off one proof rule at a time and expects the soundness property to fail. Each search starts at a seed
 * that is known to find a failure; after a change to the generators it goes on, and prints the next.
 */
class RulesOffTest {
    private static final int SEARCH_LIMIT = 1000;
    private static final String LOOKUP = "io.morphweave.typesystem.internal.plan.AddedMemberLookup";
    private static final List<Map<String, byte[]>> PROGRAMS = java.util.stream.LongStream.range(0, 12)
            .mapToObj(seed -> Programs.generate(seed).classes())
            .toList();
    private static final Bench BENCH = new Bench(Vocabulary.classes());

    @AfterAll
    static void close() {
        BENCH.close();
    }

    /** The obligations of added interfaces have a generator of their own, in {@code InterfacesTest}. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"POSSIBLE_TARGET", "INTERFACE_SAFETY", "INTERFACE_COVERAGE"})
    void anObligationIsMissed(Obligation off) {
        Trial trial = new Trial(Vocabulary.classes(), PROGRAMS, EnumSet.complementOf(EnumSet.of(off)));
        switch (off) {
            case RANGE_DETERMINATION ->
                search(off.name(), Code.UNDETERMINED_RANGE, trial, 510, "duplicates|is missing");
            case DISJOINTNESS -> search(off.name(), Code.DUPLICATE_MEMBER, trial, 170, "duplicates");
            case STABLE_SIGNATURE ->
                search(off.name(), Code.OVERRIDE_CONFLICT, trial, 62, "is missing|takes the place of");
            case OVERRIDE_SAFETY -> search(off.name(), Code.OVERRIDE_CONFLICT, trial, 11, "takes the place of");
            case INHERITANCE_SAFETY ->
                search(off.name(), Code.OVERRIDE_CONFLICT, trial, 1396, "competing defaults|takes the place of");
            case PREFIX_OWNERSHIP -> search(off.name(), Code.PREFIX_TAKEN, trial, 230, "prefix-taken");
            default -> throw new AssertionError("no search for " + off);
        }
    }

    @Test
    void subsumptionOfRangesIsMissed() throws Exception {
        // The used member's pattern loses its modifiers and annotations.
        String lenient = """
                { PACKAGE.Pattern p = $1.pattern();
                  p = new PACKAGE.Pattern(p.kind(), 0, 0, java.util.Collections.emptyList(), p.name(), p.signature());
                  $_ = $proceed(new PACKAGE.Range(p, $1.owner()), $2, $3); }
                """.replace("PACKAGE", Aspect.class.getPackageName());
        search(
                "Subsumption.covers",
                Code.MISSING_MEMBER,
                trialIn(new Mutant(LOOKUP, "covers", lenient)),
                420,
                "not-woven");
    }

    @Test
    void subsumptionOfConditionsIsMissed() throws Exception {
        search(
                "Subsumption.meetsConditions",
                Code.MISSING_MEMBER,
                trialIn(new Mutant(LOOKUP, "meetsConditions", "$_ = $4;")),
                6628,
                "not-woven");
    }

    private static void search(String rule, Code code, UnaryOperator<String> trial, long firstSeed, String expected) {
        for (long seed = firstSeed; seed < firstSeed + SEARCH_LIMIT; seed++) {
            String source = Aspects.generate(seed);
            String failure = errorsIn(source).equals(Set.of(code)) ? trial.apply(source) : "";
            if (java.util.regex.Pattern.compile(expected).matcher(failure).find()) {
                System.out.println("without " + rule + ", seed " + seed + ": " + failure);
                return;
            }
        }
        throw new AssertionError("without " + rule + ", nothing fails with: " + expected);
    }

    private static Set<Code> errorsIn(String source) {
        return BENCH.compile(source).diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::code)
                .collect(Collectors.toSet());
    }

    @SuppressWarnings("unchecked") // Only the JDK's types cross the loader's border.
    private static UnaryOperator<String> trialIn(Mutant mutant) throws ReflectiveOperationException {
        return (UnaryOperator<String>) mutant.loadClass(Trial.class.getName())
                .getConstructor(Map.class, List.class)
                .newInstance(Vocabulary.classes(), PROGRAMS);
    }

    /** Gives the first way in which some source is accepted and then breaks a program, or nothing. */
    public record Trial(Map<String, byte[]> library, List<Map<String, byte[]>> programs, Set<Obligation> obligations)
            implements UnaryOperator<String> {
        public Trial(Map<String, byte[]> library, List<Map<String, byte[]>> programs) {
            this(library, programs, EnumSet.allOf(Obligation.class));
        }

        @Override
        public String apply(String source) {
            try (Bench bench = new Bench(library)) {
                Compiled aspects = bench.compile(source, obligations);
                for (int i = 0; aspects.isAccepted() && i < programs.size(); i++) {
                    Oracle.judge(aspects, programs.get(i));
                }
                return "";
            } catch (Broken e) {
                return e.getMessage();
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(source, e);
            }
        }
    }
}
