package io.morphweave.lang.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.Position;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceFilesTest {
    @TempDir
    Path folder;

    @Test
    void findsSourcesInOrderAndEachOnce() throws IOException {
        Files.createDirectory(folder.resolve("a"));
        for (String name : List.of("b.mj", "a/C.java", "notes.txt", "module-info.java")) {
            Files.writeString(folder.resolve(name), "");
        }
        assertThat(SourceFiles.read(List.of(folder, folder.resolve("a/../b.mj")), StandardCharsets.UTF_8))
                .extracting(SourceFile::fileName)
                .containsExactly("C.java", "b.mj");
    }

    @Test
    void dropsAByteOrderMark() throws IOException {
        Path file = Files.writeString(folder.resolve("A.mj"), "\uFEFFclass É {}");
        assertThat(SourceFiles.read(List.of(file), StandardCharsets.UTF_8)
                        .get(0)
                        .text())
                .isEqualTo("class É {}");
    }

    @Test
    void pointsAtTheFirstByteThatIsNotUtf8() throws IOException {
        Path file = Files.writeString(folder.resolve("A.mj"), "class A {}\n// é!", StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> SourceFiles.read(List.of(file), StandardCharsets.UTF_8))
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContaining("A.mj:2:4: error[bad-input]")
                .hasMessageContaining("not valid UTF-8");
    }

    @Test
    void namesAPathThatIsNoSource() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "");
        assertThatThrownBy(() -> SourceFiles.read(List.of(notes), StandardCharsets.UTF_8))
                .hasMessageContaining("notes.txt is not a source");
        assertThatThrownBy(() -> SourceFiles.read(List.of(folder.resolve("Gone.mj")), StandardCharsets.UTF_8))
                .hasMessageContaining("Gone.mj: no such file");
    }

    @Test
    void positionsKnowEveryKindOfLineBreak() {
        SourceFile file = new SourceFile("A.mj", "a\r\nb\rcd\n");
        assertThat(file.position(3)).isEqualTo(new Position("A.mj", 2, 1, "b"));
        assertThat(file.position(6)).isEqualTo(new Position("A.mj", 3, 2, "cd"));
        assertThat(file.position(99)).isEqualTo(new Position("A.mj", 4, 1, ""));
    }
}
