package io.morphweave.it.contracts;

import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check --verbose} lists each check as the comment at the end of its line says. */
class ListingTest {
    private static final Path SOURCES = Path.of("src/test/resources/contracts");
    private static final Pattern LISTED = Pattern.compile("Verdicts\\.mj:(\\d+):\\d+: (kept|removed): ");
    private static final Pattern EXPECTED = Pattern.compile("// ((?:kept|removed).*)");

    @Test
    void listsWhatIsKeptAndRemoved(@TempDir Path library) throws IOException {
        morphweave("compile", "-d", library, SOURCES.resolve("library")).succeeded();
        String listing = morphweave("check", "--verbose", "-cp", library, SOURCES.resolve("verdicts"))
                .succeeded()
                .out();

        Map<Integer, String> listed = new TreeMap<>();
        LISTED.matcher(listing)
                .results()
                .forEach(check -> listed.merge(Integer.valueOf(check.group(1)), check.group(2), (a, b) -> a + " " + b));
        List<String> lines = Files.readAllLines(SOURCES.resolve("verdicts/Verdicts.mj"));
        List<String> wrong = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher comment = EXPECTED.matcher(lines.get(i));
            String actual = listed.getOrDefault(i + 1, "nothing");
            if (!actual.equals(comment.find() ? comment.group(1) : "nothing")) {
                wrong.add(lines.get(i) + " but lists " + actual + "\n");
            }
        }
        assertThat(listed).isNotEmpty();
        assertThat(wrong).isEmpty();
    }
}
