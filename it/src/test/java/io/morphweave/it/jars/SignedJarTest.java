package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignedJarTest {
    private static final String SIGNATURE = "META-INF/TEST.SF";
    private static final String QUICK = "-J-XX:TieredStopAtLevel=1";

    private static Work work;
    private static Path aspect;
    private static Path signed;

    @BeforeAll
    static void sign(@TempDir Path root) throws Exception {
        work = new Work(root);
        aspect = work.aspect(Work.MARK);
        signed = work.jar(work.javac(List.of(), Work.MAIN, Work.PART));
        List<Object> store = List.of(QUICK, "-keystore", work.fresh(".p12"), "-storepass", "throwaway");
        List<String> key = List.of("-genkeypair", "-keyalg", "EC", "-alias", "test", "-dname", "CN=test");
        Tools.finish(Tools.process(Jdk.CURRENT.tool("keytool"), key, store)).succeeded();
        Tools.finish(Tools.process(Jdk.CURRENT.tool("jarsigner"), store, signed, "test"))
                .succeeded();
    }

    @Test
    void aBrokenSignatureGoesWithOneWarningAndTheJarRuns() throws Exception {
        Path out = work.fresh(".jar");

        assertThat(Work.weave(aspect, out, signed).succeeded().err().lines())
                .containsExactly("warning[signature-removed]: the signature of " + signed
                        + " is removed, because weaving breaks it");

        assertThat(Zips.read(out)).containsOnlyKeys("META-INF/MANIFEST.MF", "app/Main.class", "lib/Part.class");
        assertThat(Jdk.CURRENT
                        .java("-cp", Tools.withRuntime(out, aspect), "app.Main")
                        .succeeded()
                        .outLines())
                .containsExactly(Work.WOVEN_OUTPUT);
    }

    @Test
    void aJarThatDoesNotChangeStillVerifies() throws IOException {
        Path out = work.fresh(".jar");
        Work.weave(aspect, out, "--exclude", "**", signed).succeeded();

        try (JarFile jar = new JarFile(out.toFile(), true)) {
            JarEntry entry = jar.getJarEntry("app/Main.class");
            jar.getInputStream(entry).readAllBytes();
            assertThat(entry.getCodeSigners()).hasSize(1);
        }
    }

    @Test
    void aNestedJarLosesItsOwnSignature() throws IOException {
        String library = "BOOT-INF/lib/signed.jar";
        Path in = Zips.write(
                work.fresh(".jar"), Map.of(library, Files.readAllBytes(signed), "META-INF/BOOT.SF", new byte[0]));
        Path out = work.fresh("out");

        assertThat(Work.weave(aspect, out, in).succeeded().err().lines())
                .singleElement()
                .asString()
                .contains("the signature of " + library + " in " + in);

        assertThat(Zips.read(signed)).containsKey(SIGNATURE);
        assertThat(Zips.read(out.resolve(library))).doesNotContainKey(SIGNATURE);
        assertThat(out.resolve("META-INF/BOOT.SF")).exists();
    }
}
