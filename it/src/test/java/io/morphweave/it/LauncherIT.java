package io.morphweave.it;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.finish;
import static io.morphweave.it.Tools.process;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code bin/morphweave} on the packaged jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final Path LAUNCHER = PROJECT.resolve("bin/morphweave");

    @TempDir
    Path work;

    @Test
    void runsTheExampleThatTheReadmeShows() throws Exception {
        Path example = PROJECT.resolve("examples/retry");
        String command = "bin/morphweave run --main Main examples/retry";
        String expected = Files.readString(example.resolve("expected.txt"));

        Outcome ran = finish(process("sh", "-c", command).directory(PROJECT.toFile()));

        assertThat(ran).isEqualTo(new Outcome(0, expected, ""));
        assertThat(PROJECT.resolve("README.md"))
                .content()
                .contains(command, expected, Files.readString(example.resolve("Retrying.mj")));
    }

    @Test
    void runPassesOnArgumentsInputAndExitCode() throws Exception {
        Files.writeString(work.resolve("Echo.mj"), """
                class Echo {
                  public static void main(String[] args) throws Exception {
                    System.out.println(java.util.List.of(args) + " " + new String(System.in.readAllBytes()));
                    System.exit(7);
                  }
                }
                """);
        Path input = Files.writeString(work.resolve("input"), "typed");
        Path scratch = Files.createDirectory(work.resolve("scratch"));
        ProcessBuilder run =
                process(LAUNCHER, "run", "--main", "Echo", "Echo.mj", "--", "a b", "--help", "--", "@input");
        run.environment().put("MORPHWEAVE_OPTS", "-Djava.io.tmpdir=scratch");

        Outcome ran = finish(run.directory(work.toFile()).redirectInput(input.toFile()));

        assertThat(ran).isEqualTo(new Outcome(7, "[a b, --help, --, @input] typed\n", ""));
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void followsSymbolicLinks() throws Exception {
        Path folder = Files.createDirectory(work.resolve("my tools"));
        Path absolute = Files.createSymbolicLink(folder.resolve("absolute"), LAUNCHER);
        Path link = Files.createSymbolicLink(folder.resolve("relative"), Path.of("absolute"));

        Outcome printed = finish(process(link, "path", "runtime").directory(work.toFile()))
                .succeeded();

        Files.delete(absolute); // JUnit warns of a link that leaves its folder.
        assertThat(Path.of(printed.out().strip())).isRegularFile().hasFileName("morphweave-runtime.jar");
    }

    @Test
    void refusesAJavaHomeWithoutJava() throws Exception {
        ProcessBuilder launcher = process(LAUNCHER, "--version");
        launcher.environment().put("JAVA_HOME", work.toString());

        assertThat(finish(launcher).exitedWith(1).err()).contains("JAVA_HOME", work.toString());
    }

    @Test
    void buildsOnceWhenTwoStartTogether() throws Exception {
        Path project = unbuiltProject();
        FutureTask<Outcome> other = new FutureTask<>(() -> version(project));
        new Thread(other).start();

        assertThat(version(project).succeeded().out()).matches("morphweave \\S+\n");
        assertThat(other.get().succeeded().out()).matches("morphweave \\S+\n");
        assertThat(project.resolve("builds")).hasContent("build");
    }

    @Test
    void doesNotTrustTheJarOfAFailedBuild() throws Exception {
        Path project = unbuiltProject();
        Path broken = Files.createFile(project.resolve("broken"));
        assertThat(version(project).exitedWith(1).err()).contains("output of Maven", "the build failed");

        Files.delete(broken);

        version(project).succeeded();
        assertThat(project.resolve("builds")).hasContent("build\nbuild");
    }

    /** A checkout whose {@code mvn} copies the real jars in, and then fails if a file named "broken" exists. */
    private Path unbuiltProject() throws IOException {
        Path project = work.resolve("a checkout");
        Path bin = Files.createDirectories(project.resolve("bin"));
        Files.createDirectory(project.resolve("cli"));
        Files.copy(LAUNCHER, bin.resolve("morphweave"), StandardCopyOption.COPY_ATTRIBUTES);
        Path maven = Files.writeString(bin.resolve("mvn"), """
                #!/bin/sh
                echo output of Maven
                echo build >> builds
                sleep 1
                mkdir -p cli/target
                cp "$JARS/morphweave.jar" "$JARS/morphweave-runtime.jar" cli/target
                test ! -e broken
                """);
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        return project;
    }

    private static Outcome version(Path project) throws IOException, InterruptedException {
        ProcessBuilder launcher = process(project.resolve("bin/morphweave"), "--version");
        launcher.environment().put("PATH", project.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        launcher.environment().put("JARS", PROJECT.resolve("cli/target").toString());
        return finish(launcher);
    }
}
