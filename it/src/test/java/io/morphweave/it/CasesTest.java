package io.morphweave.it;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every case in {@code cases/GROUP/} and every example. A single file is checked, and each {@code // error: CODE}
 * in it names the one error on its line. A folder is a program whose {@code Main} must print {@code expected.txt} in
 * every {@link Mode}. {@code -Dcases=core/echo} runs only the cases whose names start so.
 */
class CasesTest {
    private static final Path CASES = PROJECT.resolve("it/src/test/resources/cases");
    private static final Pattern MARKED = Pattern.compile("// error: ([a-z-]+)");
    private static final Pattern REPORTED = Pattern.compile("\\.mj:(\\d+):\\d+: error\\[([a-z-]+)]");

    @TempDir
    static Path builds;

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("singleFiles")
    void reportsExactlyTheMarkedErrors(Path source) throws IOException {
        List<String> marked = markedErrors(source);

        Outcome checked = morphweave("check", source);

        Stream<String> reported = REPORTED.matcher(checked.err()).results().map(at -> at.group(1) + ": " + at.group(2));
        assertThat(reported).as("%s", checked.err()).containsExactlyInAnyOrderElementsOf(marked);
        checked.exitedWith(marked.isEmpty() ? 0 : 1);
    }

    @ParameterizedTest(name = "{0} [{1}]", allowZeroInvocations = true)
    @MethodSource("programs")
    void printsWhatIsExpected(Path sources, Mode mode) throws Exception {
        Path work = Files.createDirectories(builds.resolve(PROJECT.relativize(sources)));

        Outcome ran = Jdk.CURRENT.java(mode.build(sources, work), "Main").succeeded();

        assertThat(ran.outLines()).as("%s", sources).isEqualTo(Files.readAllLines(sources.resolve("expected.txt")));
    }

    static Stream<Named<Path>> singleFiles() throws IOException {
        return cases().filter(named -> Files.isRegularFile(named.getPayload()));
    }

    static Stream<Arguments> programs() throws IOException {
        return cases().filter(named -> Files.isDirectory(named.getPayload()))
                .flatMap(named -> Stream.of(Mode.values()).map(mode -> Arguments.of(named, mode)));
    }

    private static Stream<Named<Path>> cases() throws IOException {
        List<Path> groups = new ArrayList<>(children(CASES));
        groups.add(PROJECT.resolve("examples"));
        String wanted = System.getProperty("cases", "");
        List<Named<Path>> cases = new ArrayList<>();
        for (Path group : groups) {
            for (Path path : children(group)) {
                String name = group.getFileName() + "/" + path.getFileName();
                if (name.startsWith(wanted) && !Tools.isMavenProject(path)) {
                    cases.add(Named.of(name, path));
                }
            }
        }
        assertThat(cases).as("cases that start with '%s'", wanted).isNotEmpty();
        return cases.stream();
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    private static List<String> markedErrors(Path source) throws IOException {
        List<String> errors = new ArrayList<>();
        List<String> lines = Files.readAllLines(source);
        for (int line = 1; line <= lines.size(); line++) {
            Matcher mark = MARKED.matcher(lines.get(line - 1));
            while (mark.find()) {
                errors.add(line + ": " + mark.group(1));
            }
        }
        return errors;
    }
}
