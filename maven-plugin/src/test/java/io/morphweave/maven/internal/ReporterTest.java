package io.morphweave.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReporterTest {
    @Test
    void aPlaceInAClassFileLinksToItsSourceIfTheModuleHasThat(@TempDir Path root) throws IOException {
        Path cart = Files.createFile(Files.createDirectory(root.resolve("shop")).resolve("Cart.java"));
        Reporter reporter = new Reporter(new SystemStreamLog(), List.of(root.toFile()));

        assertThat(reporter.lines(at("shop/Cart.java", 12))).containsExactly(cart + ":[12] error[forbidden]: no");
        assertThat(reporter.lines(at("lib/Till.java", 3))).containsExactly("lib/Till.java:[3] error[forbidden]: no");
        assertThat(reporter.lines(at("lib/Till.java", 0))).containsExactly("lib/Till.java: error[forbidden]: no");
    }

    private static Diagnostic at(String file, int line) {
        return Diagnostic.error(Code.FORBIDDEN, new Position(file, line, 0, ""), "no");
    }
}
