package io.morphweave.it.guarantee.transparency;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.programs.Javac;
import io.morphweave.weaver.internal.prefilter.Prefilter;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The prefilter follows an annotation along each route by which it reaches a class that does not name it. */
class PrefilterRoutesTest {
    private static final Map<String, byte[]> CLASSES =
            Javac.compile(Map.of("p/Plain", """
            package p;
            public class Plain {
              @java.lang.annotation.Inherited public @interface Mark {}
              @Mark public @interface Marked {}
              @Mark public static class Parent { public void run() {} }
              public static class Heir extends Parent { public void run() {} }
              public static class Meta { @Marked public void go() {} }
              public static class Overrider extends Meta { public void go() {} }
              public static class Inheritor extends Meta {}
              public static class Caller { void call(Overrider callee) { callee.go(); } }
              public void run() {}
            }
            """), Map.of()).classesOrFail();

    @ParameterizedTest
    @CsvSource({
        "@Mark X, '', exec, Heir",
        "X, @Mark+, exec, Meta",
        "X, @Mark+, exec, Overrider",
        "X, @Mark+, call, Caller"
    })
    void letsThrough(String target, String test, String keyword, String simpleName) {
        assertLetsThrough(
                "<%s> [m] for (%s void m() : X.methods) %s void X.m() { proceed(); }".formatted(target, test, keyword),
                simpleName);
    }

    @ParameterizedTest
    @CsvSource({
        "<@Mark X> after X.new() {}, Heir",
        "after p.Plain.Heir.new() {}, Heir",
        "<X> [m] for (@p.Plain.Marked void m() : X.methods) after X.new() {}, Inheritor",
        "<@Mark X> add X implements Cloneable;, Parent"
    })
    void letsThroughWhatConcernsTheWholeClass(String declaration, String simpleName) {
        assertLetsThrough(declaration, simpleName);
    }

    private static void assertLetsThrough(String declaration, String simpleName) {
        String name = "p/Plain$" + simpleName;
        try (Bench bench = new Bench(CLASSES)) {
            Compiled aspect = bench.compile("import p.Plain.Mark; aspect One { " + declaration + " }");
            Prefilter prefilter = new Prefilter(aspect.aspects(), CLASSES::get);

            assertThat(aspect.weave(CLASSES).classes().get(name)).isNotEqualTo(CLASSES.get(name));
            assertThat(prefilter.mayConcern(name, CLASSES.get(name))).isTrue();
            assertThat(prefilter.mayConcern("p/Plain", CLASSES.get("p/Plain"))).isFalse();
        }
    }
}
