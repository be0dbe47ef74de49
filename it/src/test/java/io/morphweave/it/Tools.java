package io.morphweave.it;

import io.morphweave.cli.Main;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The commands that a user types. An argument is a string, a path or a collection of them. */
public final class Tools {
    /** The project's root. Tests start in this module's folder. */
    public static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    private Tools() {}

    /** Runs the command line in this process. */
    public static Outcome morphweave(Object... arguments) {
        return inProcess(Main::execute, arguments);
    }

    public static Outcome javac(Object... arguments) {
        return inProcess(ToolProvider.findFirst("javac").orElseThrow()::run, arguments);
    }

    public static Outcome jar(Object... arguments) {
        return inProcess(ToolProvider.findFirst("jar").orElseThrow()::run, arguments);
    }

    /** Runs a new JVM, so that a program has its own output, verifier and static state. */
    public static Outcome java(Object... arguments) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return finish(process(java, Arrays.asList(arguments)));
    }

    public static ProcessBuilder process(Object... command) {
        return new ProcessBuilder(words(command));
    }

    public static Outcome finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("morphweave", ".out");
        Path err = Files.createTempFile("morphweave", ".err");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                throw new AssertionError("hangs: " + builder.command());
            }
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** The class path of a woven program: these entries and the runtime. */
    public static String withRuntime(Object... entries) {
        String runtime = morphweave("path", "runtime").succeeded().out().strip();
        return String.join(File.pathSeparator, words(Arrays.asList(entries), runtime));
    }

    /** The files below a folder whose names have this ending, sorted. */
    public static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** Whether an example is built by Maven, and so needs more than its own sources. */
    public static boolean isMavenProject(Path example) {
        return Files.exists(example.resolve("pom.xml"));
    }

    private static Outcome inProcess(Tool tool, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = tool.run(new PrintWriter(out), new PrintWriter(err), words(arguments));
        return new Outcome(exitCode, out.toString(), err.toString());
    }

    private static String[] words(Object... arguments) {
        return Arrays.stream(arguments).flatMap(Tools::flatten).toArray(String[]::new);
    }

    private static Stream<String> flatten(Object argument) {
        return argument instanceof Collection<?> many
                ? many.stream().flatMap(Tools::flatten)
                : Stream.of(argument.toString());
    }

    private interface Tool {
        int run(PrintWriter out, PrintWriter err, String... arguments);
    }
}
