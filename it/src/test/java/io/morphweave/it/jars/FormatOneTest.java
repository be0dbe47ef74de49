package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What format 1 wrote must work in every later version. The fixture's jars are never made again. */
class FormatOneTest {
    private static final Path FIXTURE = Tools.PROJECT.resolve("it/src/test/resources/format-1");
    private static final Path COMPILED = FIXTURE.resolve("compiled.jar");
    private static final Path WOVEN = FIXTURE.resolve("woven.jar");
    private static final String DESCRIPTOR = "META-INF/morphweave/kept.Everything.aspect";
    private static final String MAGIC = "MWAV\0\0\0";

    private Work work;

    @BeforeEach
    void setUp(@TempDir Path root) {
        work = new Work(root);
    }

    @Test
    void theAspectHasEveryKindOfSite() throws IOException {
        assertThat(Zips.text(Zips.read(COMPILED).get(DESCRIPTOR)))
                .startsWith(MAGIC + "\1")
                .contains(
                        "\7proceed",
                        "\6member",
                        "\5added",
                        "\13member-name",
                        "\11type-name",
                        "\5class",
                        "\7element",
                        "\4same",
                        "\5catch");
    }

    @Test
    void theCompiledAspectWeavesAndRuns() throws Exception {
        assertRuns(work.woven(COMPILED, COMPILED));
    }

    @Test
    void theWovenClassesRunOnThisRuntime() throws Exception {
        assertRuns(WOVEN);
    }

    @Test
    void theWovenClassesWeaveAgainToWhatACleanBuildGives() throws IOException {
        assertThat(Zips.read(work.woven(COMPILED, WOVEN)))
                .containsExactlyInAnyOrderEntriesOf(Zips.read(work.woven(COMPILED, COMPILED)));
    }

    @ParameterizedTest
    @ValueSource(strings = {DESCRIPTOR, "kept/Main.class"})
    void compiledCodeOfAnUnknownVersionIsRefused(String name) throws IOException {
        Map<String, byte[]> entries = Zips.read(COMPILED);
        entries.put(name, Zips.bytes(Zips.text(entries.get(name)).replace(MAGIC + "\1", MAGIC + "c")));

        assertRefused(entries, "has format version 99, and this morphweave reads version 1");
    }

    @Test
    void aWovenClassOfAnUnknownVersionIsRefused() throws IOException {
        Map<String, byte[]> entries = Zips.read(WOVEN);
        byte[] account = entries.get("kept/Account.class");
        account[Zips.text(account).lastIndexOf("\1\0\1\0\17kept/Everything")] = 99;

        assertRefused(entries, "kept.Account was woven in format version 99, and this morphweave reads version 1");
    }

    private void assertRefused(Map<String, byte[]> entries, String reason) throws IOException {
        Path jar = Zips.write(work.fresh(".jar"), entries);
        Path out = work.fresh(".jar");
        assertThat(Work.weave(jar, out, jar).exitedWith(1).err())
                .containsOnlyOnce(reason)
                .contains("fix: upgrade morphweave");
        assertThat(out).doesNotExist();
    }

    private static void assertRuns(Path jar) throws Exception {
        assertThat(Work.printedBy("kept.Main", jar)).isEqualTo(Files.readAllLines(FIXTURE.resolve("expected.txt")));
    }
}
