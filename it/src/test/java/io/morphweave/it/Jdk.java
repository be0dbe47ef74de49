package io.morphweave.it;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An installed JDK. */
public record Jdk(Path home) {
    public static final Jdk CURRENT = new Jdk(Path.of(System.getProperty("java.home")));

    /** Keeps a short run short. */
    private static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    /**
     * The JDK of this release, from a variable such as {@code JAVA_HOME_25} or from the usual folders. Skips the
     * calling test if there is none.
     */
    public static Jdk of(int release) {
        return candidates()
                .map(Jdk::new)
                .filter(jdk -> jdk.isRelease(release))
                .findFirst()
                .orElseGet(() -> abort("JDK " + release + " is not installed; set JAVA_HOME_" + release));
    }

    public Path tool(String name) {
        return home.resolve("bin").resolve(name);
    }

    public Outcome java(Object... arguments) throws IOException, InterruptedException {
        return Tools.finish(Tools.process(tool("java"), QUICK, Arrays.asList(arguments)));
    }

    public Outcome javac(Object... arguments) throws IOException, InterruptedException {
        return java("-m", "jdk.compiler/com.sun.tools.javac.Main", Arrays.asList(arguments));
    }

    /** Runs the command line, from the classes under test, on this JDK. */
    public Outcome morphweave(Object... arguments) throws IOException, InterruptedException {
        return java("-cp", System.getProperty("java.class.path"), "io.morphweave.cli.Main", Arrays.asList(arguments));
    }

    private boolean isRelease(int release) {
        try (Stream<String> lines = Files.lines(home.resolve("release"))) {
            return Files.isDirectory(home.resolve("include"))
                    && lines.anyMatch(line -> line.matches("JAVA_VERSION=\"" + release + "\\b.*"));
        } catch (IOException notAJdk) {
            return false;
        }
    }

    private static Stream<Path> candidates() {
        Stream<Path> named = new TreeMap<>(System.getenv())
                .entrySet().stream()
                        .filter(variable -> variable.getKey().startsWith("JAVA_HOME"))
                        .map(variable -> Path.of(variable.getValue()));
        Path user = Path.of(System.getProperty("user.home"));
        Stream<Path> installed = Stream.of(
                        CURRENT.home.resolve(".."),
                        Path.of("/usr/lib/jvm"),
                        Path.of("/Library/Java/JavaVirtualMachines"),
                        user.resolve(".sdkman/candidates/java"),
                        user.resolve(".jdks"))
                .flatMap(folder -> Stream.ofNullable(folder.toFile().listFiles()))
                .flatMap(folders -> Arrays.stream(folders).sorted().map(File::toPath))
                .flatMap(folder -> Stream.of(folder, folder.resolve("Contents/Home")));
        return Stream.concat(Stream.of(CURRENT.home), Stream.concat(named, installed))
                .map(Path::normalize);
    }
}
