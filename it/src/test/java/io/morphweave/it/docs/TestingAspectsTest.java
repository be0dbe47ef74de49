package io.morphweave.it.docs;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.java;
import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.junit.Weave;
import io.morphweave.runtime.Aspects;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.weaver.Weaver;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the page's example and samples of each kind in a JVM of their own, on several versions of JUnit. */
class TestingAspectsTest {
    private static final Path SAMPLES = PROJECT.resolve("it/src/test/resources/junit");

    private static Path classes;

    @BeforeAll
    static void compile(@TempDir Path folder) throws Exception {
        Path sources = Files.createDirectory(folder.resolve("sources"));
        classes = folder.resolve("my classes");
        for (Fence fence : Page.read(Page.FOLDER.resolve("testing-aspects.md")).sections().stream()
                .flatMap(section -> section.fences().stream())
                .filter(fence -> !fence.fileName().isEmpty())
                .toList()) {
            Files.write(sources.resolve(fence.fileName()), fence.lines());
        }
        morphweave("compile", "--no-weave", "-cp", libraries("5.14"), "-d", classes, sources, SAMPLES)
                .succeeded();
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services"))
                        .resolve("org.junit.jupiter.api.extension.Extension"),
                "SettingsTest$Contexts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.10", "5.14", "6.0", "6.1"})
    void eachTestRunsOnceAmongWovenClasses(String junit) throws Exception {
        List<String> lines = new ArrayList<>(Files.readAllLines(SAMPLES.resolve("outcomes.txt")));
        if (!junit.equals("5.10")) {
            lines.addAll(Files.readAllLines(SAMPLES.resolve("outcomes-since-5.13.txt")));
        }
        Map<String, List<String>> expected = bySample(lines);

        Map<String, List<String>> actual = bySample(java(
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classes + File.pathSeparator + libraries(junit),
                        "Outcomes",
                        List.copyOf(expected.keySet()))
                .succeeded()
                .outLines());

        expected.forEach((sample, outcomes) ->
                assertThat(actual.get(sample)).as(sample).containsExactlyInAnyOrderElementsOf(outcomes));
    }

    private static Map<String, List<String>> bySample(List<String> lines) {
        Map<String, List<String>> samples = new LinkedHashMap<>();
        List<String> outcomes = new ArrayList<>();
        for (String line : lines) {
            if (line.startsWith("# ")) {
                outcomes = new ArrayList<>();
                samples.put(line.substring(2), outcomes);
            } else {
                outcomes.add(line.replaceAll("(\\[not-woven]).*", "$1"));
            }
        }
        return samples;
    }

    private static String libraries(String junit) throws URISyntaxException {
        List<String> entries = new ArrayList<>();
        for (Class<?> type : List.of(Weave.class, Weaver.class, Diagnostic.class, Aspects.class)) {
            entries.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> new File(entry).getName().matches("(javassist|commons-lang3).*"))
                .forEach(entries::add);
        Stream.of(
                        "junit-" + junit,
                        "mockito-junit-jupiter",
                        "mockito-core",
                        "byte-buddy",
                        "byte-buddy-agent",
                        "objenesis")
                .forEach(tool -> entries.add(
                        PROJECT.resolve("it/target/tools/" + tool + ".jar").toString()));
        return String.join(File.pathSeparator, entries);
    }
}
