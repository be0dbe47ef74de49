package io.morphweave.it.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IdleAnnotationsTest {
    @Test
    void anAbstractMethodIsWarnedOfUnlessTheAspectHasAUseForItsAnnotation() throws Exception {
        Trial trial = Trial.of("""
                @interface Idle {}
                @interface Passed {}
                @interface Called {}
                @interface Twinned {}
                interface Api {
                  @Idle @Passed @Called @Twinned int get();
                  @Idle void other();
                  @Idle default int own() { return 1; }
                }
                abstract class Base implements Api { @Idle abstract int size(); }
                """, """
                aspect A {
                  <X> [m] for (@Idle int m() : X.methods) exec int X.m() { return proceed(); }
                  <X> [m] for (@Passed+ int m() : X.methods) exec int X.m() { return proceed(); }
                  <X> [m] for (@Called int m() : X.methods) exec int X.m() { return proceed(); }
                  <X> [m] for (@Called int m() : X.methods) call int X.m() { return proceed(); }
                  <X> [m] for (@Twinned int m() : X.methods) {
                    exec int X.m() { return proceed(); }
                    add int X.twin#m() { return this.m(); }
                  }
                }
                """);

        String why =
                ": an abstract method has no body to advise, and its overrides do not inherit @Idle; annotate those";
        assertThat(trial.reports())
                .containsExactlyInAnyOrder(
                        "skipped: aspect A skips int Api.get()" + why, "skipped: aspect A skips int Base.size()" + why);
    }
}
