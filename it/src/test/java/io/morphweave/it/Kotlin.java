package io.morphweave.it;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.filesIn;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The real Kotlin compiler. It is slow to start, so all tests share one run of it. */
public final class Kotlin {
    private static final Path SOURCES = PROJECT.resolve("it/src/test/resources/kotlin");
    private static final Path CACHE = PROJECT.resolve("it/target/kotlin");

    private Kotlin() {}

    /** What the classes need to run: Kotlin's library and kotlinx.coroutines. */
    public static String libraries() {
        return tools("kotlin-stdlib", "kotlinx-coroutines-core-jvm");
    }

    /**
     * The classes of all of {@code resources/kotlin}, compiled against {@link #libraries} and the standard aspects.
     * Each file there has a package of its own. Tests must not change the folder.
     */
    public static synchronized Path classes() throws IOException, InterruptedException {
        List<Path> sources = filesIn(SOURCES, ".kt");
        StringBuilder inputs = new StringBuilder(Files.readString(PROJECT.resolve("it/pom.xml")));
        for (Path source : sources) {
            inputs.append(source).append(Files.readString(source));
        }
        Path out = Files.createDirectories(CACHE)
                .resolve(UUID.nameUUIDFromBytes(inputs.toString().getBytes(StandardCharsets.UTF_8))
                        .toString());
        try (FileChannel lock =
                FileChannel.open(CACHE.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(out)) {
                Path draft = Files.createTempDirectory(CACHE, "draft");
                compile(sources, draft);
                Files.move(draft, out);
            }
        }
        return out;
    }

    /** A run of its own, for the files whose names start with the prefix. */
    public static void compile(String prefix, Path out, String... options) throws IOException, InterruptedException {
        List<Path> sources = filesIn(SOURCES, ".kt").stream()
                .filter(source -> source.getFileName().toString().startsWith(prefix))
                .toList();
        compile(sources, out, options);
    }

    private static void compile(List<Path> sources, Path out, String... options)
            throws IOException, InterruptedException {
        String compiler = tools(
                "kotlin-compiler-embeddable",
                "kotlin-build-tools-api",
                "kotlin-script-runtime",
                "kotlin-reflect",
                "annotations");
        Jdk.CURRENT
                .java(
                        List.of("-cp", compiler + File.pathSeparator + libraries()),
                        "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
                        List.of("-no-stdlib", "-no-reflect", "-nowarn", "-jvm-target", "17"),
                        List.of("-cp", libraries() + File.pathSeparator + StandardAspects.alone()),
                        List.of("-d", out),
                        List.of(options),
                        sources)
                .succeeded();
    }

    private static String tools(String... names) {
        return Stream.of(names)
                .map(name -> PROJECT.resolve("it/target/tools/" + name + ".jar").toString())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
