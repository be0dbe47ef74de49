package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JarLimitsTest {
    private static final int SIZE_IN_DIRECTORY = 24;
    private static final int THREE_GB = 3 << 30;

    private static Work work;
    private static Path aspect;

    @BeforeAll
    static void compile(@TempDir Path root) throws IOException {
        work = new Work(root);
        aspect = work.aspect(Work.MARK);
    }

    /** The entries hold a byte each, so only a refusal that comes before unpacking can name the limit. */
    @Test
    void theUnpackedSizeIsCountedFromTheDirectoryAcrossNestedJars() throws IOException {
        byte[] half = Files.readAllBytes(declaring(THREE_GB, new byte[1]));
        Path jar = Zips.write(work.fresh(".jar"), Map.of("BOOT-INF/lib/a.jar", half, "BOOT-INF/lib/b.jar", half));

        assertRefused(jar, "passes the limit of 4 GB unpacked");
    }

    @Test
    void anEntryCannotUnpackToMoreThanItDeclares() throws IOException {
        assertRefused(declaring(10, new byte[1 << 20]), "does not have the recorded size");
    }

    @Test
    void entriesAreCountedAcrossNestedJars() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        IntStream.range(0, 20_000).forEach(i -> files.put(i + ".jar", new byte[0]));
        byte[] library = Files.readAllBytes(Zips.write(work.fresh(".jar"), files));
        Map<String, byte[]> libraries = new HashMap<>();
        IntStream.range(0, 50).forEach(i -> libraries.put("WEB-INF/lib/" + i + ".jar", library));

        assertRefused(Zips.write(work.fresh(".war"), libraries), "passes the limit of 1,000,000 entries");
    }

    @Test
    void aDamagedNestedJarIsNamed() throws IOException {
        Path jar = Zips.write(work.fresh(".jar"), Map.of("BOOT-INF/lib/a.jar", Zips.bytes("text")));

        assertRefused(jar, "BOOT-INF/lib/a.jar in " + jar + ": it is damaged or not a jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/../../outside", "a\\..\\..\\outside"})
    void noNameLeadsOutOfTheOutput(String name) throws IOException {
        assertRefused(Zips.write(work.fresh(".jar"), Map.of(name, new byte[1])), "leads outside the output");
    }

    @ParameterizedTest
    @ValueSource(strings = {"link/kept", "link/new", "link/folder/new"})
    @DisabledOnOs(OS.WINDOWS)
    void noLinkToAFolderLeadsOutOfTheOutput(String name) throws IOException {
        Path outside = Files.createDirectory(work.fresh("outside"));
        Path kept = Files.writeString(outside.resolve("kept"), "old");
        Path out = Files.createDirectory(work.fresh("out"));
        Files.createSymbolicLink(out.resolve("link"), outside);

        Outcome weave = Work.weave(aspect, out, Zips.write(work.fresh(".jar"), Map.of(name, new byte[1])));

        assertThat(weave.exitedWith(1).err()).contains("a symbolic link leads");
        assertThat(outside.toFile().list()).containsExactly("kept");
        assertThat(kept).hasContent("old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToAFileIsReplacedAndNotFollowed() throws IOException {
        Path outside = Files.writeString(work.fresh("outside"), "old");
        Path out = Files.createDirectory(work.fresh("out"));
        Path link = Files.createSymbolicLink(out.resolve("link"), outside);

        Work.weave(aspect, out, Zips.write(work.fresh(".jar"), Map.of("link", Zips.bytes("new"))))
                .succeeded();

        assertThat(outside).hasContent("old");
        assertThat(link).hasContent("new");
    }

    private static Path declaring(int size, byte[] content) throws IOException {
        Path jar = Zips.write(work.fresh(".jar"), Map.of("data", content));
        byte[] bytes = Files.readAllBytes(jar);
        int header = Zips.text(bytes).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(header + SIZE_IN_DIRECTORY, size);
        return Files.write(jar, bytes);
    }

    private static void assertRefused(Path jar, String reason) {
        Path out = work.fresh("out");
        assertThat(Work.weave(aspect, out, jar).exitedWith(1).err())
                .contains(reason)
                .hasLineCount(1);
        assertThat(out).doesNotExist();
    }
}
