package io.morphweave.it.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A process to run, on the JDK that runs the benchmark. */
record Command(List<String> words) {
    private static final String JAVA_HOME = System.getProperty("java.home");

    /** A command did not do its job, so its time would mean nothing. */
    static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failed(String message) {
            super(message);
        }
    }

    static void require(boolean done, String otherwise) {
        if (!done) {
            throw new Failed(otherwise);
        }
    }

    static Command of(Object... words) {
        return new Command(List.of()).with(words);
    }

    static Command morphweave(Object... arguments) {
        return of("bin/morphweave").with(arguments);
    }

    static Command java(Object... arguments) {
        return jdk("java", arguments);
    }

    static Command jdk(String tool, Object... arguments) {
        return of(Path.of(JAVA_HOME, "bin", tool)).with(arguments);
    }

    static String classPath(Object... entries) {
        return Stream.of(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
    }

    Command with(Object... arguments) {
        return new Command(Stream.concat(words.stream(), Stream.of(arguments).map(Object::toString))
                .toList());
    }

    /** Gives what the process printed. */
    String run() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", JAVA_HOME);
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.waitFor() != 0) {
            throw new Failed(String.join(" ", words) + " exited with " + process.exitValue() + ":\n" + printed);
        }
        return printed.strip();
    }
}
