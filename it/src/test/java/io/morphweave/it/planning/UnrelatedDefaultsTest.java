package io.morphweave.it.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** javac lets a class inherit a method beside a default that it does not implement. ecj does not, so this is no case. */
class UnrelatedDefaultsTest {
    private static final String PROGRAM = """
            public class Base { public Integer first(List<Integer> list) { return list.get(0); } }
            public interface Raw<T> { default T first(List list) { return null; } }
            public interface Fitting<T> { default Object first(List<T> list) { return "default"; } }
            public class Apart extends Base implements Raw<String> {}
            public class Other extends Base implements Fitting<String> {}
            public class Joined extends Base implements Fitting<Integer> {}
            """;

    @Test
    void copiesOverrideEachOtherOnlyWhereTheirSourcesDo() throws Exception {
        Trial trial = Trial.of(PROGRAM, """
                aspect A { <X, R, U*> [m] for (public R m(U) : X.methods) add R X.copy#m(U u) { return this.m(u); } }
                class Main {
                  static Object run() {
                    Raw<String> raw = new Apart();
                    String text = raw.copy#first(List.of(1));
                    Fitting<String> other = new Other();
                    Fitting<Integer> joined = new Joined();
                    return Arrays.asList(
                        text, new Apart().copy#first(List.of(2)), other.copy#first(List.of("s")), joined.copy#first(List.of(3)));
                  }
                }
                """);

        assertThat(trial.result()).isEqualTo("[null, 2, default, 3]");
    }
}
