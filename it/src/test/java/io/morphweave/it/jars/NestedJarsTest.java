package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jars and wars in Spring Boot's layout, started by its own launcher. */
class NestedJarsTest {
    private static final String SCRIPT = "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 -jar \"$0\"\n";
    private static final String LOADER = "org/springframework/boot/loader/";

    private static Work work;
    private static Path aspect;
    private static Path part;
    private static Path main;

    @BeforeAll
    static void compile(@TempDir Path root) throws IOException {
        work = new Work(root);
        aspect = work.aspect(Work.MARK);
        part = work.jar(work.javac(List.of(), Work.PART));
        main = work.javac(List.of(part), Work.MAIN);
    }

    @ParameterizedTest
    @CsvSource({"BOOT-INF, Jar, .jar", "WEB-INF, War, .war"})
    void classesAndLibrariesAreWovenWithAnAspectFromWithin(String folder, String launcher, String extension)
            throws Exception {
        Path in = Zips.write(work.fresh(extension), application(folder, launcher));
        Path out = work.fresh(extension);

        assertThat(Work.weave(in, out, in).succeeded().err()).isEmpty();

        assertThat(Jdk.CURRENT.java("-jar", out).succeeded().outLines()).containsExactly(Work.WOVEN_OUTPUT);
        assertThat(changed(in, out)).containsExactly(folder + "/classes/app/Main.class", folder + "/lib/unpacked.jar");
        try (ZipFile zip = new ZipFile(out.toFile())) {
            ZipEntry library = zip.getEntry(folder + "/lib/unpacked.jar");
            assertThat(library.getMethod()).isEqualTo(ZipEntry.STORED);
            assertThat(library.getComment()).startsWith("UNPACK:");
        }
        assertThat(work.woven(out, out)).hasSameBinaryContentAs(out);
    }

    @Test
    void anAspectForEveryClassSparesTheLauncherAndTheRuntime() throws Exception {
        Path everywhere = work.aspect("aspect All { <X> add int X.all#n() { return 1; } }");
        Path in = Zips.write(work.fresh(".jar"), application("BOOT-INF", "Jar"));

        assertThat(changed(in, work.woven(everywhere, in)))
                .containsExactly("BOOT-INF/classes/app/Main.class", "BOOT-INF/lib/unpacked.jar");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLaunchScriptStillStartsTheJar() throws Exception {
        Path plain = Zips.write(work.fresh(".jar"), application("BOOT-INF", "Jar"));
        Path in = Files.write(work.fresh(".jar"), Zips.bytes(SCRIPT + Zips.text(Files.readAllBytes(plain))));

        Path out = work.woven(aspect, in);

        assertThat(Zips.text(Files.readAllBytes(out))).startsWith(SCRIPT + "PK");
        ProcessBuilder command = Tools.process(out);
        command.environment().put("JAVA", Jdk.CURRENT.tool("java").toString());
        assertThat(Tools.finish(command).succeeded().outLines()).containsExactly(Work.WOVEN_OUTPUT);
    }

    private static Map<String, byte[]> application(String folder, String launcher) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        String mainClass = LOADER.replace('/', '.') + "launch." + launcher + "Launcher";
        entries.put("META-INF/MANIFEST.MF", Zips.bytes("Main-Class: " + mainClass + "\nStart-Class: app.Main\n"));
        Zips.read(Path.of("target/tools/spring-boot-loader.jar")).forEach(entries::putIfAbsent);
        entries.put(folder + "/classes/", new byte[0]);
        Zips.read(main).forEach((name, bytes) -> entries.put(folder + "/classes/" + name, bytes));
        entries.put(folder + "/lib/unpacked.jar", Files.readAllBytes(part));
        entries.put(folder + "/lib/aspect.jar", Files.readAllBytes(aspect));
        entries.put(folder + "/lib/runtime.jar", Files.readAllBytes(work.runtime()));
        return entries;
    }

    private static List<String> changed(Path in, Path out) throws IOException {
        Map<String, byte[]> before = Zips.read(in);
        Map<String, byte[]> after = Zips.read(out);
        assertThat(after.keySet()).containsExactlyElementsOf(before.keySet());
        return after.keySet().stream()
                .filter(name -> !Arrays.equals(before.get(name), after.get(name)))
                .toList();
    }
}
