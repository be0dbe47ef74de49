package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import io.morphweave.weaver.WeaveOptions;
import io.morphweave.weaver.Weaver;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModularJarTest {
    private static final String DESCRIPTOR = "module-info.class";

    private static Work work;
    private static Path aspect;
    private static Path classes;
    private static Path jar;

    @BeforeAll
    static void compile(@TempDir Path root) throws IOException {
        work = new Work(root);
        aspect = work.aspect(Work.MARK);
        classes = work.javac(List.of(), "module app {}", Work.MAIN, Work.PART);
        jar = work.jar(classes, "--main-class", "app.Main");
    }

    @Test
    void aWovenModuleReadsTheRuntimeTheAspectAndWhatTheAdviceUses() throws Exception {
        Path woven = work.woven(aspect, jar);

        assertThat(requires(woven))
                .containsExactlyInAnyOrder("java.base", "java.logging", "io.morphweave.runtime", nameOf(aspect));
        assertThat(run(woven, aspect)).containsExactly(Work.WOVEN_OUTPUT);
        assertThat(work.woven(aspect, woven)).hasSameBinaryContentAs(woven);
    }

    @Test
    void aPackageThatTheAspectsModuleKeepsToItselfIsReported() throws IOException {
        Map<String, byte[]> entries = Zips.read(
                work.aspect("package tags; public aspect Tags { public interface Tag {} <X> add X implements Tag; }"));
        entries.put(DESCRIPTOR, descriptorOf("module marks {}"));
        Path closed = Zips.write(work.fresh(".jar"), entries);
        entries.put(DESCRIPTOR, descriptorOf("module marks { exports tags; }"));
        Path open = Zips.write(work.fresh(".jar"), entries);

        assertThat(Work.weave(closed, work.fresh(".jar"), jar).succeeded().err())
                .contains("warning[bad-input]", "--add-exports marks/tags=app");
        assertThat(requires(work.woven(open, jar))).contains("marks");
    }

    @Test
    void aModuleWhoseObjectsOnlyPassThroughASiteStaysOptional() throws IOException {
        Path library = work.javac(
                List.of(), "package lib; public class Clock { public static java.sql.Date now() { return null; } }");
        Path user = work.javac(
                List.of(library), "package app; public class User { Object now() { return lib.Clock.now(); } }");
        Files.write(user.resolve(DESCRIPTOR), descriptorOf("module app {}"));
        Path pass = work.aspect(
                "package pass; aspect Pass { <R> for (static R now() : lib.Clock.methods)"
                        + " call static R lib.Clock.now() { return proceed(); } }",
                library);

        Path woven = work.woven(pass, "-cp", library, work.jar(user));

        assertThat(describe(woven).requires()).map(Object::toString).contains("static java.sql");
        assertThat(work.woven(pass, "-cp", library, woven)).hasSameBinaryContentAs(woven);
    }

    @Test
    void aTypeThatItsModuleDoesNotExportPassesThroughAdvisedSites() throws Exception {
        Path library = work.javac(
                List.of(),
                "module lib { exports lib; }",
                "package inner; public class Key { public String toString() { return \"key\"; } }",
                "package lib; public class Locks { public static inner.Key key() { return new inner.Key(); }"
                        + " public static String open(inner.Key key) { return key + \" fits\"; } }");
        Path user = work.javac(
                List.of(library),
                "package app; public class Main { public static void main(String[] args) {"
                        + " System.out.println(lib.Locks.open(lib.Locks.key())); } }");
        Path pass = work.aspect(
                "package pass; aspect Pass { <R, U*> [m] for (static R m(U) : lib.Locks.methods)"
                        + " call static R lib.Locks.m(U u) { System.out.println(nameof(m)); return proceed(); } }",
                library);

        Path woven = work.woven(pass, "-cp", library, user);

        Outcome ran = Jdk.CURRENT.java(
                "-p", library, "--add-modules", "lib", "-cp", Tools.withRuntime(woven, pass), "app.Main");
        assertThat(ran.succeeded().outLines()).containsExactly("key", "open", "key fits");
    }

    private static byte[] descriptorOf(String module) throws IOException {
        return Files.readAllBytes(
                work.javac(List.of(), module, "package tags; class Some {}").resolve(DESCRIPTOR));
    }

    @Test
    void anAspectMayBeMergedIntoTheModule() throws Exception {
        assertThat(run(work.woven(aspect, jar, aspect))).containsExactly(Work.WOVEN_OUTPUT);
    }

    @Test
    void droppingTheAspectRestoresTheDescriptor() throws IOException {
        assertThat(Zips.read(unwoven(work.woven(aspect, jar)))).containsExactlyInAnyOrderEntriesOf(Zips.read(jar));
    }

    @Test
    void whatTheJarToolAddedAfterTheWeaveStays() throws IOException {
        Path woven = work.fresh("woven");
        Work.weave(aspect, woven, classes).succeeded();

        Path restored = unwoven(work.jar(woven, "--main-class", "app.Main"));

        assertThat(requires(restored)).containsExactly("java.base");
        assertThat(describe(restored).mainClass()).contains("app.Main");
    }

    @Test
    void aDescriptorThatNoJvmAcceptsIsPassedOn() throws IOException {
        Map<String, byte[]> entries = Zips.read(jar);
        entries.put(DESCRIPTOR, Zips.bytes("left by a shading tool"));

        Path woven = work.woven(aspect, Zips.write(work.fresh(".jar"), entries));

        assertThat(Zips.read(woven)).containsEntry(DESCRIPTOR, entries.get(DESCRIPTOR));
    }

    private static Path unwoven(Path woven) {
        Path out = work.fresh(".jar");
        WeaveOptions.Builder options =
                WeaveOptions.builder().inputs(List.of(woven)).dropsAspects(true);
        assertThat(Weaver.weave(options.output(out).build()).diagnostics()).isEmpty();
        return out;
    }

    private static List<String> run(Object... modules) throws Exception {
        return Jdk.CURRENT
                .java("-p", Work.join(Work.join(modules), work.runtime()), "-m", "app")
                .succeeded()
                .outLines();
    }

    private static String nameOf(Path automatic) {
        return automatic.getFileName().toString().replace(".jar", "");
    }

    private static List<String> requires(Path module) throws IOException {
        return describe(module).requires().stream()
                .map(ModuleDescriptor.Requires::name)
                .toList();
    }

    private static ModuleDescriptor describe(Path module) throws IOException {
        return ModuleDescriptor.read(ByteBuffer.wrap(Zips.read(module).get(DESCRIPTOR)));
    }
}
