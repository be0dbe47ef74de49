package io.morphweave.it.faults;

import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.Tools.withRuntime;
import static io.morphweave.it.faults.Fixtures.path;
import static io.morphweave.it.faults.Fixtures.sources;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.AgentJar;
import io.morphweave.it.Jdk;
import io.morphweave.it.Kotlin;
import io.morphweave.it.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the real compilers of Kotlin, Scala and Groovy write. Each {@code Main} prints the calls that go wrong. */
class ForwardersTest {
    private static Fixtures fixtures;
    private static Path common;
    private static Path aspects;

    @BeforeAll
    static void compileAspects(@TempDir Path work) throws Exception {
        fixtures = new Fixtures(work);
        common = fixtures.classes("forwarders/common");
        aspects = fixtures.aspects("forwarders/common", common);
    }

    @Test
    void kotlin() throws Exception {
        advisesOnce("kotlin", Kotlin.classes(), Kotlin.libraries());
    }

    @Test
    void kotlinWithoutDefaultMethods() throws Exception {
        Path classes = fixtures.fresh();
        Kotlin.compile("Forwarders", classes, "-jvm-default=disable");
        advisesOnce("kotlin", classes, Kotlin.libraries());

        Outcome weave = weave("Instances", fixtures.fresh(), Kotlin.libraries(), classes);
        assertThat(weave.err()).contains("skips int Api.go(int, String): its body is the static method");
        assertThat(weave("Bodies", fixtures.fresh(), Kotlin.libraries(), classes)
                        .err())
                .doesNotContain("Api.go");
    }

    @Test
    void scala2() throws Exception {
        String library = tools("scala-library");
        Path classes = compile(
                "scala", path(library, tools("scala-compiler", "scala-reflect")), "scala.tools.nsc.Main", library);
        advisesOnce("scala", classes, library);
    }

    @Test
    void scala3() throws Exception {
        String library = tools("scala-library", "scala3-library_3");
        String compiler =
                tools("scala3-compiler_3", "scala3-interfaces", "tasty-core_3", "scala-asm", "compiler-interface");
        advisesOnce("scala", compile("scala", path(library, compiler), "dotty.tools.dotc.Main", library), library);
    }

    @Test
    void groovy() throws Exception {
        String groovy = tools("groovy");
        Path classes = compile("groovy", groovy, "org.codehaus.groovy.tools.FileSystemCompiler", groovy);
        advisesOnce("groovy", classes, groovy);
    }

    @Test
    void aForwarderKeepsAdviceThatItsTargetLacks() throws Exception {
        Path classes = Kotlin.classes();

        assertThat(why("Bodies", "forwarders.Service.stat", classes))
                .contains("the Kotlin compiler wrote it for int Service.Companion.stat(String)");
        assertThat(why("Statics", "forwarders.Service.stat", classes)).contains(" yes ");
        assertThat(why("Bodies", "forwarders.Service.stat", classes, "--exclude", "forwarders.Service$Companion"))
                .contains(" yes ");
    }

    @Test
    void anAnnotationThatEndsAtADelegateIsReported() throws Exception {
        assertThat(weave("Bodies", fixtures.fresh(), Kotlin.libraries(), Kotlin.classes())
                        .err())
                .contains("skips int Wrapper.unwritten()")
                .doesNotContain("Wrapper.go");
    }

    @Test
    void aTargetThatAnEarlierWeaveAdvisedCounts() throws Exception {
        Path library = fixtures.fresh();
        weave("Bodies", library, Kotlin.libraries(), Kotlin.classes(), "--exclude", "forwarders.Held");
        Path program = fixtures.fresh();
        Files.createDirectory(program.resolve("forwarders"));
        Files.move(library.resolve("forwarders/Held.class"), program.resolve("forwarders/Held.class"));
        Path woven = fixtures.fresh();

        weave("Bodies", woven, path(Kotlin.libraries(), library), program);

        Path main = fixtures.classes("forwarders/kotlin", Kotlin.classes(), common, Kotlin.libraries());
        assertThat(run("Bodies", woven, library, main, Kotlin.libraries())).containsExactly("done");
    }

    /** For {@code exec} and for {@code call}; weaving again changes nothing, and the agent agrees. */
    private static void advisesOnce(String language, Path classes, String libraries) throws Exception {
        Path main = fixtures.classes("forwarders/" + language, classes, common, libraries);
        for (String aspect : List.of("Bodies", "Sites")) {
            Path woven = fixtures.fresh();
            weave(aspect, woven, libraries, classes, main);
            assertThat(run(aspect, woven, libraries)).as(aspect).containsExactly("done");

            Path again = fixtures.fresh();
            weave(aspect, again, libraries, woven);
            for (Path file : filesIn(woven, ".class")) {
                assertThat(again.resolve(woven.relativize(file))).hasSameBinaryContentAs(file);
            }
        }
        Outcome loaded = Jdk.CURRENT.java(
                "-javaagent:" + AgentJar.writeIn(fixtures.fresh()) + "=only=Bodies",
                List.of("-cp", path(classes, main, libraries, common, aspects)),
                "Main");
        assertThat(loaded.succeeded().outLines()).as("agent").containsExactly("done");
    }

    private static Outcome weave(String aspect, Path out, String libraries, Object... inputs) {
        return morphweave("weave", options(aspect, libraries), "-o", out, List.of(inputs))
                .succeeded();
    }

    private static String why(String aspect, String method, Object... inputs) {
        return morphweave("explain", options(aspect, Kotlin.libraries()), "--why", method, List.of(inputs))
                .succeeded()
                .out();
    }

    private static List<Object> options(String aspect, String libraries) {
        return List.of("--aspects", aspects, "--only", aspect, "-cp", path(common, libraries));
    }

    private static List<String> run(String aspect, Object... classPath) throws Exception {
        return Jdk.CURRENT
                .java("-Dsites=" + aspect.equals("Sites"), "-cp", withRuntime(path(classPath), common, aspects), "Main")
                .succeeded()
                .outLines();
    }

    private static Path compile(String language, String compiler, String main, String libraries) throws Exception {
        Path out = fixtures.fresh();
        Jdk.CURRENT
                .java(
                        List.of("-cp", path(compiler, common), main),
                        List.of("-classpath", path(libraries, common), "-d", out),
                        sources("forwarders/" + language, "." + language))
                .succeeded();
        return out;
    }

    private static String tools(String... names) {
        return path(Stream.of(names).map(Fixtures::tool).toArray());
    }
}
