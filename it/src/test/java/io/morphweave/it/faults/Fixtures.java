package io.morphweave.it.faults;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.javac;
import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.Tools.withRuntime;

import io.morphweave.it.Jdk;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javassist.bytecode.ClassFile;

/** Builds the programs under {@code resources/faults} in a test's own folder. */
record Fixtures(Path work) {
    private static final Path SOURCES = PROJECT.resolve("it/src/test/resources/faults");

    private static Path everything;

    /** A jar that the build has fetched, by its artifact's name. */
    static Path tool(String name) {
        return PROJECT.resolve("it/target/tools/" + name + ".jar");
    }

    static Path kotlin() throws URISyntaxException {
        return Path.of(kotlin.Pair.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    static String path(Object... entries) {
        return Arrays.stream(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
    }

    static List<Path> sources(String name, String ending) throws IOException {
        return filesIn(SOURCES.resolve(name), ending);
    }

    /** The aspects that change every method, constructor and class initialiser. They are compiled once. */
    static synchronized Path everything() throws IOException {
        if (everything == null) {
            Path out = Files.createTempDirectory(Files.createDirectories(PROJECT.resolve("it/target")), "everything");
            morphweave(
                            "compile",
                            "--no-weave",
                            "-d",
                            out,
                            SOURCES.resolveSibling("libraries"),
                            SOURCES.resolve("Fields.mj"))
                    .succeeded();
            everything = out;
        }
        return everything;
    }

    Path fresh() throws IOException {
        return Files.createTempDirectory(work, "out");
    }

    Path classes(String name, Object... classPath) throws IOException {
        return classes(sources(name, ".java"), classPath);
    }

    Path classes(List<Path> sources, Object... classPath) throws IOException {
        Path out = fresh();
        javac(
                        "-g",
                        "-parameters",
                        "-proc:none",
                        "-cp",
                        classPath.length == 0 ? out : path(classPath),
                        "-d",
                        out,
                        sources)
                .succeeded();
        return out;
    }

    Path aspects(String name, Object... classPath) throws IOException {
        Path out = fresh();
        morphweave("compile", "--no-weave", "-cp", path(classPath), "-d", out, sources(name, ".mj"))
                .succeeded();
        return out;
    }

    Path weave(Object aspects, Object... inputsAndOptions) throws IOException {
        Path out = fresh();
        morphweave("weave", "--aspects", aspects, "-o", out, Arrays.asList(inputsAndOptions))
                .succeeded();
        return out;
    }

    /** What {@code Main} prints. */
    static List<String> run(Object... classPath) throws IOException, InterruptedException {
        return Jdk.CURRENT
                .java("-cp", withRuntime(classPath), "Main")
                .succeeded()
                .outLines();
    }

    /** Verifies every class of a folder that {@link #everything} is woven into, and counts them. */
    static int loadAll(Path woven, Path... libraries) throws IOException, ReflectiveOperationException {
        int count = 0;
        try (URLClassLoader loader = loader(woven, everything(), List.of(libraries))) {
            for (Path file : filesIn(woven, ".class")) {
                if (!file.endsWith("module-info.class")) {
                    // Asking for the methods links the class, and so verifies it, but runs none of its code.
                    Class.forName(read(file).getName(), false, loader).getDeclaredMethods();
                    count++;
                }
            }
        }
        return count;
    }

    /** A new loader of these entries and the runtime. It verifies what it loads. */
    static URLClassLoader loader(Object... classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : withRuntime(classPath).split(File.pathSeparator)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    static ClassFile read(Path file) throws IOException {
        return new ClassFile(new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file))));
    }

    static void write(ClassFile type, Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            type.write(out);
        }
    }
}
