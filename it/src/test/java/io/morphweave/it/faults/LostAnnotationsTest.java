package io.morphweave.it.faults;

import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Some adds become no member of their target, so nothing can carry their annotations. */
class LostAnnotationsTest {
    @Test
    void eachGetsOneWarning(@TempDir Path work) throws Exception {
        Path source = Files.writeString(work.resolve("Marks.mj"), """
                @interface Tag {}
                interface Shape {}
                class Note { int a = "a".mark#size() + "a".mark#plain(); }
                class Other { int b = "b".mark#size() + new Note().mark#kept(); }
                aspect Marks {
                  add @Tag int String.mark#size() { return 1; }
                  add int String.mark#plain() { return 1; }
                  add @Tag int Note.mark#kept() { return 1; }
                  add @Tag static int Shape.mark#count;
                  add static int Shape.mark#bare;
                }
                """);

        Outcome outcome = morphweave("compile", "-d", work.resolve("out"), source);

        assertThat(outcome.succeeded().err().lines().filter(line -> line.contains("warning[")))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("String.mark#size have no effect: an extension method"),
                        line -> assertThat(line).contains("Shape.mark#count have no effect: a field"));
    }
}
