package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MultiReleaseJarTest {
    private static Work work;
    private static Path aspect;
    private static Path jar;

    @BeforeAll
    static void pack(@TempDir Path root) throws IOException {
        work = new Work(root);
        aspect = work.aspect(Work.MARK);
        jar = work.jar(work.javac(List.of(), Work.MAIN, Work.PART));
        addRelease(jar, 17, work.javac(List.of(), Work.PART.replace("\"part\"", "\"17\"")));
    }

    @Test
    void theVersionedClassIsWovenAndSoIsTheBase() throws Exception {
        String classPath = Tools.withRuntime(work.woven(aspect, jar), aspect);

        assertThat(Jdk.CURRENT.java("-cp", classPath, "app.Main").succeeded().out())
                .contains("<17>");
        assertThat(Jdk.CURRENT
                        .java("-Djdk.util.jar.version=11", "-cp", classPath, "app.Main")
                        .succeeded()
                        .out())
                .contains("<part>");
    }

    @Test
    void aClassForANewerJdkIsWovenHereAndRunsThere() throws Exception {
        Jdk newer = Jdk.of(25);
        Path source = Files.createDirectory(work.fresh("src")).resolve("Part.java");
        Path classes = work.fresh("classes");
        newer.javac("-d", classes, Files.writeString(source, Work.PART.replace("\"part\"", "\"25\"")))
                .succeeded();
        Map<String, byte[]> entries = Zips.read(jar);
        entries.put("META-INF/versions/25/lib/Part.class", Zips.read(classes).get("lib/Part.class"));

        String classPath = Tools.withRuntime(work.woven(aspect, Zips.write(work.fresh(".jar"), entries)), aspect);

        assertThat(newer.java("-cp", classPath, "app.Main").succeeded().out()).contains("<25>");
        assertThat(Jdk.of(17).java("-cp", classPath, "app.Main").succeeded().out())
                .contains("<17>");
    }

    private static void addRelease(Path target, int release, Path classes) {
        Tools.jar("--update", "--file", target, "--release", release, "-C", classes, ".")
                .succeeded();
    }
}
