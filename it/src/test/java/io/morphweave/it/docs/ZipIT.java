package io.morphweave.it.docs;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.finish;
import static io.morphweave.it.Tools.process;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the zip and uses it as a newcomer would. */
@DisabledOnOs(OS.WINDOWS)
class ZipIT {
    private static final Pattern RESOLVED = Pattern.compile("(?m)^ +([\\w.-]+:[\\w.-]+):jar(:[\\w.-]+)");
    private static final Pattern LISTED = Pattern.compile("`([\\w.-]+:[\\w.-]+)(:[\\w.-]+)`");

    @TempDir
    static Path work;

    private static Path unpacked;

    @BeforeAll
    static void unpack() throws IOException {
        String name =
                "morphweave-" + Files.readString(PROJECT.resolve("pom.xml")).split("</?version>")[1];
        unpacked = work.toRealPath().resolve("my tools").resolve(name);
        Path file = PROJECT.resolve("dist/target/" + name + ".zip");
        try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("enablePosixFileAttributes", true))) {
            for (Path entry : filesIn(zip.getPath(""), "")) {
                Path copy = unpacked.resolveSibling(entry.toString());
                Files.createDirectories(copy.getParent());
                Files.setPosixFilePermissions(Files.copy(entry, copy), Files.getPosixFilePermissions(entry));
            }
        }
    }

    @Test
    void theTutorialWorksWordForWordAndLeavesTheFolderAlone() throws Exception {
        Session tutorial = Session.of(Page.read(Page.TUTORIAL));
        Path script = Files.writeString(work.resolve("tutorial.sh"), tutorial.script());
        Path home = Files.createDirectory(work.resolve("a home"));
        List<Path> shipped = filesIn(unpacked, "");

        Outcome followed = finish(asUser(home.toString(), "sh", script).directory(unpacked.toFile()));

        assertThat(followed.out()).isEqualTo(tutorial.transcript());
        assertThat(filesIn(unpacked, "")).isEqualTo(shipped);
        assertThat(filesIn(home.resolve(".cache/morphweave"), ".jsa"))
                .singleElement()
                .satisfies(archive -> assertThat(archive).isNotEmptyFile());
    }

    @Test
    void startsThroughALinkForAUserWithoutAHome() throws Exception {
        Path link = Files.createSymbolicLink(
                work.resolve("link"), work.toRealPath().relativize(unpacked.resolve("bin/morphweave")));

        Outcome printed = finish(asUser("", link, "path", "agent"));

        assertThat(printed).isEqualTo(new Outcome(0, unpacked.resolve("lib/morphweave-agent.jar") + "\n", ""));
    }

    @Test
    void aLauncherThatWasCopiedAwaySaysSo() throws Exception {
        Path copy = Files.createDirectories(work.resolve("local/bin")).resolve("morphweave");
        Files.copy(unpacked.resolve("bin/morphweave"), copy);

        assertThat(finish(asUser("", "sh", copy, "--version")).exitedWith(1).err())
                .contains("has no lib/morphweave.jar", "symbolic link");
    }

    @Test
    void theNoticeListsExactlyTheBundledLibraries() throws IOException {
        assertThat(coordinates(LISTED, unpacked.resolve("THIRD-PARTY.md")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        coordinates(RESOLVED, PROJECT.resolve("dist/target/libraries.txt")));
    }

    private static ProcessBuilder asUser(String home, Object... command) {
        ProcessBuilder builder = process(command);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("XDG_CACHE_HOME", "JAVA_HOME"));
        environment.put("HOME", home);
        environment.put(
                "PATH", Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator + System.getenv("PATH"));
        return builder;
    }

    private static List<String> coordinates(Pattern pattern, Path file) throws IOException {
        return pattern.matcher(Files.readString(file))
                .results()
                .map(found -> found.group(1) + found.group(2))
                .toList();
    }
}
