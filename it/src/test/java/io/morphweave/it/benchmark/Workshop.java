package io.morphweave.it.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** A scratch folder, the libraries, and the peers' aspects and programs, each built when a job first needs it. */
final class Workshop {
    static final Path SOURCES = Path.of("it/src/test/resources/benchmark");
    static final Path BYTE_BUDDY = Path.of("it/target/tools/byte-buddy.jar");
    static final Path GUAVA = library("guava");
    static final String GUAVA_NEEDS = Command.classPath(
            library("failureaccess"),
            library("jspecify"),
            library("error_prone_annotations"),
            library("j2objc-annotations"));

    private final Path folder = Path.of("it/target/benchmark/work");
    private final Set<Path> built = new HashSet<>();

    Workshop() throws IOException {
        delete(folder);
        Files.createDirectories(folder);
    }

    static Path library(String artifact) {
        return Path.of("it/target/benchmark/lib", artifact + ".jar");
    }

    static Command ajc(Command jvm) {
        String classPath = Command.classPath(library("aspectjrt"), GUAVA_NEEDS);
        return jvm.with(
                "-cp", library("aspectjtools"), "org.aspectj.tools.ajc.Main", "-17", "-Xlint:ignore", "-cp", classPath);
    }

    static Path ajcSource(String advice) {
        return SOURCES.resolve("ajc").resolve(advice).resolve("Counting.aj");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Path morphweaveAspect() throws Exception {
        Path aspect = file("morphweave-aspect");
        return build(aspect, Command.morphweave("compile", "--no-weave", "-d", aspect, SOURCES.resolve("morphweave")));
    }

    /** The advice is {@code before} or {@code around}. */
    Path ajcAspect(String advice) throws Exception {
        Path aspect = file("ajc-" + advice + "-aspect.jar");
        return build(aspect, ajc(Command.java()).with("-outjar", aspect, ajcSource(advice)));
    }

    Path byteBuddyAdvice() throws Exception {
        Path classes = javac("bytebuddy", BYTE_BUDDY);
        Path jar = file("byte-buddy-advice.jar");
        return build(jar, Command.jdk("jar", "cfm", jar, SOURCES.resolve("bytebuddy/MANIFEST.MF"), "-C", classes, "."));
    }

    Path programs() throws Exception {
        return javac("programs", GUAVA);
    }

    Path javac(String sources, Path classPath) throws Exception {
        Path classes = file(sources);
        try (Stream<Path> files = Files.list(SOURCES.resolve(sources))) {
            Object[] java =
                    files.filter(file -> file.toString().endsWith(".java")).toArray();
            return build(
                    classes,
                    Command.jdk("javac", "-proc:none", "-cp", classPath, "-d", classes)
                            .with(java));
        }
    }

    void delete(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private Path build(Path result, Command command) throws Exception {
        if (!built.contains(result)) {
            command.run();
            built.add(result);
        }
        return result;
    }
}
