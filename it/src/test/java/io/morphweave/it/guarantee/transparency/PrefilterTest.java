package io.morphweave.it.guarantee.transparency;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Dice;
import io.morphweave.it.guarantee.Seeded;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.it.guarantee.aspects.Aspects;
import io.morphweave.it.guarantee.programs.Program;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.prefilter.Prefilter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/** The agent's prefilter lets through every class that the weaver changes, and rules out many of the others. */
class PrefilterTest {
    private static final int PROGRAMS = 4;
    private static final ClassPath JDK = new ClassPath(Map.of(), List.of());

    private final Bench bench = new Bench(Vocabulary.classes());
    private final List<Program> programs = new ArrayList<>();
    private int changed;
    private int ruledOut;
    private boolean hasFailed;

    @Property(tries = 25)
    @AddLifecycleHook(Seeded.class)
    void keepsWhatGeneratedAspectsChange(@ForAll(supplier = Seeded.class) long seed) throws Exception {
        Compiled aspects = bench.compile(Aspects.generate(seed));
        if (aspects.isAccepted()) {
            compare(aspects, seed);
        }
    }

    /** One declaration at a time, since another would cover for it. */
    @Property(tries = 40)
    @AddLifecycleHook(Seeded.class)
    void keepsWhatOneNarrowDeclarationChanges(@ForAll(supplier = Seeded.class) long seed) throws Exception {
        Dice dice = new Dice(seed);
        String target = dice.pick("X", "X", "@A X", "@B X", "X extends Base", "X extends I", "X extends Comparable<X>");
        String tests = dice.pick("", "@A ", "@A+ ", "@B+ ", "!@A ");
        String name = dice.pick("m", "m", "foo");
        String method =
                ", R, U*> %s for (%sR %s(U) : X.methods) ".formatted(name.equals("m") ? "[m]" : "", tests, name);
        String field = ", F> [f] for (" + tests.replace("+", "") + "F f : X.fields) ";
        String declaration = dice.pick(
                method + "exec R X." + name + "(U u) { return proceed(); }",
                method + "call R X." + name + "(U u) { return proceed(); }",
                method + "call R X." + name + "(U u) { return proceed(); }",
                method + "add int X.p#" + name + "(U u) { return 1; }",
                field + "get F X.f() { return proceed(); }",
                field + "set void X.f(F value) { proceed(); }");
        Compiled aspect = bench.compile("import v.*; aspect One { <" + target + declaration + " }");
        assertThat(aspect.diagnostics()).as(aspect.source()).noneMatch(Diagnostic::isError);
        compare(aspect, seed);
    }

    @AfterProperty
    void wasNotEmpty() {
        bench.close();
        System.out.printf("prefilter: %d classes changed, %d ruled out%n", changed, ruledOut);
        if (!hasFailed) {
            assertThat(changed).isGreaterThan(50);
            assertThat(ruledOut).isGreaterThan(50);
        }
    }

    private void compare(Compiled aspects, long seed) throws ClassNotFoundException {
        hasFailed = true;
        while (programs.size() < PROGRAMS) {
            programs.add(Callers.addTo(Programs.generate(seed + programs.size())));
        }
        for (Program program : programs) {
            Map<String, byte[]> classes = program.classes();
            Weave weave = aspects.weave(classes);
            Prefilter prefilter = new Prefilter(
                    aspects.aspects(), name -> classes.containsKey(name) ? classes.get(name) : JDK.bytes(name));
            classes.forEach((name, bytes) -> {
                boolean passes = prefilter.mayConcern(name, bytes);
                ruledOut += passes ? 0 : 1;
                if (!Arrays.equals(bytes, weave.classes().get(name))) {
                    changed++;
                    assertThat(passes)
                            .as(() -> name + " passes for\n" + aspects.source() + program)
                            .isTrue();
                }
            });
        }
        hasFailed = false;
    }
}
