package io.morphweave.it.sources;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.finish;
import static io.morphweave.it.Tools.process;
import static io.morphweave.it.sources.Programs.write;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a container's default locale. */
@DisabledOnOs(OS.WINDOWS)
class AsciiLocaleIT {
    @Test
    void namesNeedNotBeAscii(@TempDir Path work) throws Exception {
        // A script carries the names, as this JVM's own locale may not.
        Path script = write(work.resolve("script"), """
                mkdir 'mes données'
                echo 'aspect Größe { add int Café.my#size() { return 7; } }
                class Café { public static void main(String[] a) { System.exit(new Café().my#size()); } }' > 'mes données/Café.mj'
                LC_ALL=C "$1" run --main Café 'mes données/Café.mj'
                status=$?
                rm -r 'mes données'
                exit $status
                """);

        finish(process("sh", script, PROJECT.resolve("bin/morphweave")).directory(work.toFile()))
                .exitedWith(7);
    }
}
