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
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs tests that use the JUnit extension in a JVM of their own: the page's example, and samples of each kind. */
class TestingAspectsTest {
    @Test
    void eachTestEndsAsItsWovenCopyDid(@TempDir Path folder) throws Exception {
        Path sources = Files.createDirectory(folder.resolve("sources"));
        Path classes = folder.resolve("my classes");
        for (Fence fence : Page.read(Page.FOLDER.resolve("testing-aspects.md")).sections().stream()
                .flatMap(section -> section.fences().stream())
                .filter(fence -> !fence.fileName().isEmpty())
                .toList()) {
            Files.write(sources.resolve(fence.fileName()), fence.lines());
        }
        String libraries = libraries();
        Path samples = PROJECT.resolve("it/src/test/resources/junit");
        morphweave("compile", "--no-weave", "-cp", libraries, "-d", classes, sources, samples)
                .succeeded();

        List<String> outcomes = java(
                        "-cp",
                        classes + File.pathSeparator + libraries,
                        "Outcomes",
                        "CountingTest",
                        "SampleTest",
                        "MethodsTest",
                        "CleanUpTest")
                .succeeded()
                .outLines();

        assertThat(outcomes.stream().map(line -> line.replaceAll("(\\[not-woven]).*", "$1")))
                .containsExactlyInAnyOrder(
                        "countsEachCall() SUCCESSFUL",
                        "countsNothingWithoutTheAspect() SUCCESSFUL",
                        "repetition 1 of 2 SUCCESSFUL",
                        "repetition 2 of 2 SUCCESSFUL",
                        "{greeting=HI X}",
                        "getsWhatJUnitInjects(TestReporter) SUCCESSFUL",
                        "ANN SUCCESSFUL",
                        "BOB FAILED: expected: <HI ANN> but was: <HI BOB>",
                        "hasItsOwnSession() SUCCESSFUL",
                        "hangs() FAILED: hangs() timed out after 50 milliseconds",
                        "assumes() ABORTED: Assumption failed: no network",
                        "greets a SUCCESSFUL",
                        "greets b FAILED: expected: <HI A> but was: <HI B>",
                        "sharesTheAspects() SUCCESSFUL",
                        "namesOthers() SUCCESSFUL",
                        "isLeftAlone() SUCCESSFUL",
                        "getsOnlyItsAspect() SUCCESSFUL",
                        "weavesAJar() SUCCESSFUL",
                        "needsAnotherAspect() FAILED: @Weave could not weave Levels: Samples.mj:17:51: error[not-woven]",
                        "namesNoAspect() FAILED: @Weave could not weave: error[bad-input]: there is no aspect Greeter"
                                + "   note: the aspect path holds [Counting, Loud, Polite, Unreversed]",
                        "failsInCleanUp() FAILED: still open");
    }

    private static String libraries() throws URISyntaxException {
        List<String> entries = new ArrayList<>();
        for (Class<?> type : List.of(Weave.class, Weaver.class, Diagnostic.class, Aspects.class)) {
            entries.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> new File(entry)
                        .getName()
                        .matches("(junit-(jupiter|platform)|opentest4j|apiguardian|javassist|commons-lang3).*"))
                .forEach(entries::add);
        return String.join(File.pathSeparator, entries);
    }
}
