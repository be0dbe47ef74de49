package io.morphweave.typesystem.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.Counterexamples;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProofsTest {
    private final Universe universe = new Universe(new ReflectedClasses());
    private final Aspect first = aspect("First", "<X> add int X.my#id()", "<X> add private int X.own#id()");

    @Test
    void aPublicPrefixBelongsToTheFirstAspect() {
        Aspect second = aspect(
                "Second", "<X> add int X.my#rank()", "<X> add String X.own#id()", "<X> add private long X.my#id()");
        String error =
                "Test.mj:1:1: error[prefix-taken]: aspect Second adds X.my#rank, but the prefix my# belongs to aspect First";

        assertThat(Proofs.check(universe, List.of(first, second), List.of()))
                .extracting(Diagnostic::headline)
                .containsExactly(error);
        assertThat(Proofs.check(universe, List.of(second), List.of(first)))
                .extracting(Diagnostic::headline)
                .containsExactly(error);
        assertThat(Proofs.checkTogether(List.of(first, second)))
                .extracting(Diagnostic::headline)
                .containsExactly(error);
    }

    @Test
    void anAspectReplacesItsOlderSelf() {
        assertThat(Proofs.check(
                        universe, List.of(aspect("First"), aspect("Second", "<X> add int X.my#id()")), List.of(first)))
                .isEmpty();
    }

    @Test
    void aConflictNamesBothDeclarationsAtTheLaterOne() {
        Aspect clash = aspect(
                "Clash",
                "<X extends Dog, R> [m] for (R m() : X.methods) add R X.via#m()",
                "add String Animal.via#sound()");

        assertThat(Proofs.check(universe, List.of(clash), List.of()))
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.headline())
                            .startsWith("Test.mj:2:1: error[override-conflict]: R X.via#m() can override String ")
                            .endsWith("Animal.via#sound(), but the return type may not fit");
                    assertThat(error.notes()).startsWith("R X.via#m() is declared at Test.mj:1:1");
                    assertThat(error.fix()).contains("same return type");
                });
    }

    @Test
    void theWitnessHoldsTheMembersThatClash() {
        Witness witness = rejections(
                        EnumSet.allOf(Obligation.class),
                        aspect("Batch", "<X, U> [m] for (void m(U) : X.methods) add void X.each#m(U[])"))
                .get(0)
                .witness();
        Solution solution = witness.scenario().solution();

        assertThat(solution.erasure(witness.first().member().parameters())).containsExactly(Primitive.BOOLEAN.box());
        assertThat(solution.erasure(witness.second().member().parameters())).containsExactly(Primitive.BOOLEAN);
    }

    @Test
    void anAbsentMemberIsShownByAMatchThatLacksIt() {
        Aspect aspect = aspect(
                "Uses",
                "<X> [m] for (@Fast void m() : X.methods) add void X.fast#m()",
                "<X> [m] for (void m() : X.methods) add void X.any#m()");

        assertThat(absence(aspect, new Name("fast#", "m", true)))
                .containsExactly(
                        "for example, this program:\n  class C { void run() {} }",
                        "would match void run() in C, but C would get no method `fast#run`");
        assertThat(absence(aspect, Name.fixed("run")))
                .containsExactly(
                        "for example, this program:\n  class C { void go() {} }",
                        "would match void go() in C, but C has no method `run`");
        assertThat(absence(aspect, new Name("any#", "m", true))).isEmpty();
        assertThat(absence(aspect, Name.fixed("toString"))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void eachObligationRejectsWhatNoOtherDoes(Obligation obligation) {
        Aspect faulty = switch (obligation) {
            case RANGE_DETERMINATION -> aspect("A", "<Y> [m] for (void m() : Y.methods) add int Rock.p#m");
            case DISJOINTNESS -> aspect("A", "add int Rock.p#it()", "add int Rock.p#it()");
            case STABLE_SIGNATURE -> aspect("A", "<X> add X X.p#self");
            case OVERRIDE_SAFETY -> aspect("A", "add int Animal.p#it()", "add long Dog.p#it()");
            case INHERITANCE_SAFETY -> aspect("A", "add int Flies.p#it()", "add int Swims.p#it()");
            case POSSIBLE_TARGET -> aspect("A", "<X> add X implements Pet");
            case INTERFACE_SAFETY -> aspect("A", "<X> add X implements Greeter");
            case INTERFACE_COVERAGE -> aspect("A", "<X> add X implements Runnable");
            case PREFIX_OWNERSHIP -> aspect("A", "add int Rock.my#it()");
        };

        assertThat(rejections(EnumSet.allOf(Obligation.class), faulty))
                .extracting(Rejection::obligation)
                .containsOnly(obligation);
        assertThat(rejections(EnumSet.complementOf(EnumSet.of(obligation)), faulty))
                .isEmpty();
    }

    /** The notes for a use of {@code this.name()} in the aspect's second block. */
    private List<String> absence(Aspect aspect, Name name) {
        Rule user = aspect.rules().get(1);
        return Counterexamples.withAbsence(
                        Diagnostic.error(Code.MISSING_MEMBER, null, "absent"),
                        universe,
                        List.of(aspect),
                        user.block(),
                        user.declaration().target(),
                        name,
                        Member.Kind.METHOD)
                .notes();
    }

    private List<Rejection> rejections(Set<Obligation> obligations, Aspect aspect) {
        return Proofs.rejections(universe, List.of(aspect), List.of(first), obligations);
    }

    private static Aspect aspect(String name, String... declarations) {
        return Notation.aspect(name, List.of(declarations));
    }
}
