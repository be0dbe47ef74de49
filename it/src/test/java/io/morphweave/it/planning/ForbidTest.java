package io.morphweave.it.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ForbidTest {
    @Test
    void coversAnOverrideThatPromisesMoreThanAdviceCouldKeep() {
        Trial trial = Trial.of(
                "class User { Object use(StringBuilder text) { return text.append('c'); } }",
                "aspect Rules { forbid call Appendable Appendable.append(char c) \"slow\"; }");

        assertThat(trial.reports())
                .singleElement()
                .asString()
                .matches("forbidden: User\\.use calls Appendable\\.append\\(char\\): slow");
    }

    @Test
    void namesCodeAsItsAuthorKnowsIt() {
        Trial trial = Trial.of("""
                class User {
                  static { System.gc(); }
                  Runnable field = () -> System.gc();
                  User() { System.gc(); }
                  void use() { Runnable task = () -> System.gc(); }
                }
                """, "aspect Rules { forbid call static void System.gc() \"no\"; }");

        assertThat(trial.reports())
                .map(report -> report.replaceAll("forbidden: | calls .*", ""))
                .containsExactlyInAnyOrder(
                        "the static initialiser of User",
                        "a lambda in a constructor of User",
                        "a constructor of User",
                        "a lambda in User.use");
    }
}
