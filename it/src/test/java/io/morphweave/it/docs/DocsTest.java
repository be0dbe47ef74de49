package io.morphweave.it.docs;

import static io.morphweave.it.Tools.filesIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.typesystem.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the pages in {@code docs/} to the product. */
@ResourceLock(Resources.SYSTEM_OUT)
class DocsTest {
    private static final Pattern CLASS_NAME = Pattern.compile("`((?:[a-z]+\\.)+[A-Z]\\w+)`");
    private static final List<String> ROOTS =
            List.of("io/morphweave/typesystem/internal/", "io/morphweave/lang/internal/");

    /** These need a shell or JUnit, which {@link ZipIT} and {@link TestingAspectsTest} give them. */
    private static final List<Path> RUN_ELSEWHERE = List.of(Page.TUTORIAL, Page.FOLDER.resolve("testing-aspects.md"));

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void exampleIsTrue(Example example, @TempDir Path work) throws Exception {
        example.verify(work);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```java\nclass A { int a = true; }\n```",
                "```java\nclass A {} // error: java\n```",
                "```java Main.mj\nclass Main { public static void main(String[] a) { System.out.println(1); } }\n```\n```output\n2\n```",
                "```console\n$ morphweave check Absent.mj\n```"
            })
    void falseExampleIsNoticed(String text, @TempDir Path work) {
        Example example =
                Example.in(new Page("false.md", text).sections().get(0)).get(0);

        assertThatThrownBy(() -> example.verify(work)).isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @EnumSource
    void codeHasASectionWithAWrongAndARightExampleOrARow(Code code) throws IOException {
        Page page = Page.read(Page.FOLDER.resolve("type-system.md"));
        String label = code.label();

        Optional<Page.Section> section = page.sections().stream()
                .filter(it -> it.heading().equals(label))
                .findFirst();

        if (section.isPresent()) {
            assertThat(Example.in(section.get()).stream().map(example -> example.shows(label)))
                    .contains(true, false);
        } else {
            assertThat(page.text().contains("\n| `" + label + "` |"))
                    .as("a section or a row for %s", label)
                    .isTrue();
        }
    }

    @Test
    void theProofsNameOnlyClassesThatExist() throws IOException {
        String text = Files.readString(Page.FOLDER.resolve("proofs.md"));

        List<String> named =
                CLASS_NAME.matcher(text).results().map(name -> name.group(1)).toList();

        assertThat(named).isNotEmpty();
        assertThat(named.stream().filter(name -> !exists(name))).isEmpty();
    }

    static List<Named<Example>> examples() throws IOException {
        List<Named<Example>> examples = new ArrayList<>();
        for (Path file : filesIn(Page.FOLDER, ".md")) {
            if (RUN_ELSEWHERE.contains(file)) {
                continue;
            }
            Page page = Page.read(file);
            for (Page.Section section : page.sections()) {
                for (Example example : Example.in(section)) {
                    examples.add(Named.of(page.name() + ":" + example.fence().line(), example));
                }
            }
        }
        return examples;
    }

    private static boolean exists(String name) {
        return ROOTS.stream()
                .anyMatch(root -> DocsTest.class.getResource("/" + root + name.replace('.', '/') + ".class") != null);
    }
}
