package io.morphweave.it.guarantee.honesty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.morphweave.it.Tools;
import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Seeded;
import io.morphweave.it.guarantee.aspects.Aspects;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/** Every printed counterexample compiles with javac, and really breaks when the aspect is applied to it. */
class HonestyTest {
    private static final Set<Code> OF_PROOFS =
            EnumSet.of(Code.DUPLICATE_MEMBER, Code.OVERRIDE_CONFLICT, Code.UNDETERMINED_RANGE, Code.MISSING_MEMBER);

    private final Bench bench = new Bench(Vocabulary.classes());
    private final Map<Code, Integer> rejections = new EnumMap<>(Code.class);
    private final Map<Code, Integer> examples = new EnumMap<>(Code.class);
    private Runnable floors = () -> {};

    @Property(tries = 80)
    @AddLifecycleHook(Seeded.class)
    void examplesForGeneratedAspectsAreTrue(@ForAll(supplier = Seeded.class) long seed) {
        floors = () -> {}; // After a failure they would hide it.
        judgeAll(Aspects.generate(seed));
        // A short run has few errors of each code, so these lie well below what a long one gives.
        floors = () -> {
            assertShare(80, Code.DUPLICATE_MEMBER);
            assertShare(60, Code.OVERRIDE_CONFLICT);
            assertShare(30, Code.UNDETERMINED_RANGE, Code.MISSING_MEMBER);
        };
    }

    @Example
    void examplesForTheCasesAreTrue() throws IOException {
        for (String group : List.of("core", "proof")) {
            for (Path file : Tools.filesIn(
                    Tools.PROJECT.resolve("it/src/test/resources/cases").resolve(group), ".mj")) {
                if (file.getFileName().toString().startsWith("bad-")) {
                    judgeAll(Files.readString(file));
                }
            }
        }
        assertShare(90, Code.DUPLICATE_MEMBER, Code.OVERRIDE_CONFLICT, Code.UNDETERMINED_RANGE);
        assertShare(60, Code.MISSING_MEMBER);
    }

    @Example
    void theJudgeRefusesAnExampleWithoutTheClash() {
        String source = "aspect Drop {\n <X, R, U*> [m] for (R m(U) : X.methods) add int X.calls#m() { return 0; }\n}";
        Diagnostic error = bench.compile(source).diagnostics().get(0);
        Compiled unproved = bench.compile(source, Set.of());
        String outcome = "would give C calls#run() twice";

        assertThat(new Judge(new Printed(error, "class C { void run(int a) {} void run() {} }", outcome), unproved)
                        .isTrue())
                .isTrue();
        assertThat(new Judge(new Printed(error, "class C { void run(int a) {} void walk() {} }", outcome), unproved)
                        .isTrue())
                .isFalse();
        assertThat(new Judge(new Printed(error, "class C { void go(int a) {} void go() {} }", outcome), unproved)
                        .isTrue())
                .isFalse();
    }

    @Example
    void theJudgeRefusesAnOverrideThatFits() {
        String source =
                "aspect Lists {\n <X, R> [m] for (R m() : X.methods) add java.util.List<R> X.all#m() { return null; }\n}";
        Diagnostic error = bench.compile(source).diagnostics().get(0);
        Compiled unproved = bench.compile(source, Set.of());
        String example = "class C { Object id() { return null; } } class D extends C { %s id() { return null; } }";
        String outcome = "would give D an all#id() that can't override that of C";

        assertThat(new Judge(new Printed(error, example.formatted("String"), outcome), unproved).isTrue())
                .isTrue();
        assertThat(new Judge(new Printed(error, example.formatted("Object"), outcome), unproved).isTrue())
                .isFalse();
    }

    @AfterProperty
    void report() {
        bench.close();
        rejections.forEach((code, count) -> System.out.printf(
                "honest: %d of %d %s errors have an example%n", examples.getOrDefault(code, 0), count, code.label()));
        floors.run();
    }

    private void judgeAll(String source) {
        List<Diagnostic> errors = bench.compile(source).diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
        if (!errors.stream().map(Diagnostic::code).allMatch(OF_PROOFS::contains)) {
            return;
        } // It would not compile with the proofs off either.
        errors.forEach(error -> rejections.merge(error.code(), 1, Integer::sum));
        List<Printed> printed =
                errors.stream().flatMap(error -> Printed.in(error).stream()).toList();
        if (printed.isEmpty()) {
            return;
        }
        Compiled unproved = bench.compile(withoutBodies(source), Set.of());
        assertThat(unproved.isAccepted())
                .as("%s%s", source, unproved.diagnostics())
                .isTrue();
        for (Printed example : printed) {
            assertThatCode(() -> assertThat(new Judge(example, unproved).isTrue())
                            .as("the example breaks")
                            .isTrue())
                    .as("%s%s", source, example)
                    .doesNotThrowAnyException();
            examples.merge(example.error().code(), 1, Integer::sum);
        }
    }

    /** A body that uses a missing member compiles under no setting, and an example is about headers. */
    private static String withoutBodies(String source) {
        return source.replaceAll("(?m)(\\b(?:add|exec) [^{=\\n]*\\)[^{\\n]*)\\{.*}", "$1{ throw new Error(); }");
    }

    private void assertShare(int percent, Code... codes) {
        for (Code code : codes) {
            assertThat(examples.getOrDefault(code, 0))
                    .as("examples for " + code.label())
                    .isPositive()
                    .isGreaterThanOrEqualTo(rejections.getOrDefault(code, 0) * percent / 100);
        }
    }
}
