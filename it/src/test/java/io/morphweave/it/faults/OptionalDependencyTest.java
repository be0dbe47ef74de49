package io.morphweave.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class that uses a library only when it is there needs it no sooner once it is woven. */
class OptionalDependencyTest {
    @TempDir
    static Path work;

    private static Fixtures fixtures;
    private static Path library;
    private static Path aspects;
    private static Path woven;

    @BeforeAll
    static void build() throws IOException {
        fixtures = new Fixtures(work);
        library = fixtures.classes("optional/library");
        Path program = fixtures.classes("optional/program", library);
        aspects = fixtures.aspects("optional/aspects", library, program);
        woven = fixtures.weave(aspects, "-cp", library, program, aspects);
    }

    @Test
    void withoutTheLibraryAClassLinksAndListsItsMembers() throws Exception {
        try (URLClassLoader loader = Fixtures.loader(woven, aspects)) {
            Class<?> main = Class.forName("Main", true, loader);

            assertThat(main.getDeclaredMethods())
                    .anyMatch(method -> method.getName().startsWith("call$risky"));
            assertThat(Class.forName("Extended", true, loader).getDeclaredMethods())
                    .anyMatch(method -> method.getName().startsWith("$use"));
            assertThat(Class.forName("Adapter", true, loader).getDeclaredConstructors())
                    .hasSize(1);
        }
    }

    @Test
    void withTheLibraryTheAdviceRunsAndCatchesWhatItNames() throws Exception {
        List<String> lines = Fixtures.run(woven, aspects, library);

        assertThat(lines).contains("extra0.5extraextraextra", "tried 0", "tried 1", "tried 2", "tried 3");
        assertThat(lines).last().isEqualTo("extratrue false true Refusal ArithmeticException hidden");
    }

    @Test
    void aMethodWithNoRoomForCastsIsAdvisedAllTheSame() throws Exception {
        // Each statement takes six bytes.
        String source = "public class Main { public static void main(String[] args) { full(); System.out.println(1); }"
                + " static void full() { " + "extra.Extra.shared = extra.Extra.shared;".repeat(10_922) + " } }";
        Path full =
                fixtures.classes(List.of(Files.writeString(fixtures.fresh().resolve("Main.java"), source)), library);
        Path reads = fixtures.fresh();
        String aspect = "aspect Reads { get static extra.Extra extra.Extra.shared() { return proceed(); } }";
        Path file = Files.writeString(work.resolve("Reads.mj"), aspect);
        Tools.morphweave("compile", "--no-weave", "-cp", library, "-d", reads, file)
                .succeeded();

        assertThat(Fixtures.run(fixtures.weave(reads, "-cp", library, full), reads, library))
                .containsExactly("1");
    }
}
