package io.morphweave.it.agent;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

/**
 * A small program and an aspect for it, in a folder with a space in its name. Unwoven, {@code lib.Main} prints
 * {@code 1 2}; the aspect adds 100 to each.
 */
record Stage(Path root, Path classes, Path aspects) {
    static final Path SOURCES = Tools.PROJECT.resolve("it/src/test/resources/agent");
    static final Path AGENT = Tools.PROJECT.resolve("cli/target/morphweave-agent.jar");

    static Stage buildIn(Path work) throws IOException {
        Path root = Files.createDirectory(work.resolve("my stage"));
        Stage stage = new Stage(root, root.resolve("classes"), root.resolve("app"));
        Tools.javac("-d", stage.classes, Tools.filesIn(SOURCES.resolve("app"), ".java"))
                .succeeded();
        stage.compile("app");
        return stage;
    }

    static String agent(String options) {
        return "-javaagent:" + AGENT + (options.isEmpty() ? "" : "=" + options);
    }

    static String path(Object... entries) {
        return Arrays.stream(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /** Compiles the {@code .mj} files of a fixture, without weaving. */
    Path compile(String fixture) throws IOException {
        Path out = root.resolve(fixture);
        Tools.morphweave(
                        "compile",
                        "--no-weave",
                        "-cp",
                        classes,
                        "-d",
                        out,
                        Tools.filesIn(SOURCES.resolve(fixture), ".mj"))
                .succeeded();
        return out;
    }

    Path javac(String fixture) throws IOException {
        Path out = root.resolve(fixture);
        Tools.javac("-cp", classes, "-d", out, Tools.filesIn(SOURCES.resolve(fixture), ".java"))
                .succeeded();
        return out;
    }

    /** A jar without entries for its folders. */
    Path jar(String name, Map<String, String> attributes, Path... folders) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        attributes.forEach(manifest.getMainAttributes()::putValue);
        Path jar = root.resolve(name);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Path folder : folders) {
                for (Path file : Tools.filesIn(folder, "")) {
                    out.putNextEntry(
                            new JarEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
                    Files.copy(file, out);
                }
            }
        }
        return jar;
    }

    Outcome runMain(String options, Object... classPath) throws IOException, InterruptedException {
        return Jdk.CURRENT.java(agent(options), "-cp", path(classPath), "lib.Main");
    }

    static void printsOnly(Outcome ran, String... lines) {
        assertThat(ran.succeeded().err()).isEmpty();
        assertThat(ran.outLines()).containsExactly(lines);
    }
}
