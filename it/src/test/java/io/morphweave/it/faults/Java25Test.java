package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.everything;
import static io.morphweave.it.faults.Fixtures.read;
import static io.morphweave.it.faults.Fixtures.sources;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import javassist.bytecode.ClassFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes by and for JDK 25, with statements before {@code super()}, pattern switches and the newer library. */
class Java25Test {
    @Test
    void bothJdksWeaveThemAlike(@TempDir Path work) throws Exception {
        Jdk jdk = Jdk.of(25);
        Fixtures fixtures = new Fixtures(work);
        Path classes = fixtures.fresh();
        jdk.javac("-g", "-d", classes, sources("java25", ".java")).succeeded();

        Path wovenHere = fixtures.weave(everything(), classes);
        Path wovenThere = fixtures.fresh();
        Outcome weave = jdk.morphweave("weave", "--aspects", everything(), "-o", wovenThere, classes);

        assertThat(weave.succeeded().err()).doesNotContainIgnoringCase("warning");
        for (Path file : Tools.filesIn(wovenHere, ".class")) {
            assertThat(file).hasSameBinaryContentAs(wovenThere.resolve(wovenHere.relativize(file)));
        }
        ClassFile early = read(wovenHere.resolve("Main$Early.class"));
        assertThat(early.getMajorVersion()).isEqualTo(69);
        assertThat(early.getMethod("again$describe")).isNotNull();
        assertThat(jdk.java("-cp", Tools.withRuntime(wovenHere, everything()), "Main")
                        .succeeded()
                        .outLines())
                .containsExactly("base", "early -1", "early 7", "[[large, line]]");
    }

    @Test
    void anAutomaticModuleCanBeImported(@TempDir Path work) throws Exception {
        Path classes = work.resolve("classes");
        Path part = Files.writeString(work.resolve("Part.java"), "package lib; public class Part {}");
        Tools.javac("-d", classes, part).succeeded();
        Path jar = work.resolve("acme-parts-1.0.jar");
        Path noModule = work.resolve("1-int.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
        Files.copy(jar, noModule);
        Path source = Files.writeString(work.resolve("User.mj"), "import module acme.parts; class User { Part part; }");

        Outcome check = Jdk.of(25).morphweave("check", "-cp", noModule + File.pathSeparator + jar, source);

        assertThat(check.succeeded().err()).isEmpty();
    }

    /** Each program crosses some of the newer Java with aspects, morphing classes, dyn, contracts and once. */
    @ParameterizedTest
    @ValueSource(strings = {"advice", "compact", "constructors", "packages", "patterns"})
    void sourcesMayUseAllOfIt(String name) throws Exception {
        Path expected = sources("modern/" + name, "expected.txt").get(0);

        Outcome run = Jdk.of(25).morphweave("run", "--main", "Main", expected.getParent());

        assertThat(run.succeeded().outLines()).isEqualTo(Files.readAllLines(expected));
        assertThat(run.err()).isEmpty();
    }
}
