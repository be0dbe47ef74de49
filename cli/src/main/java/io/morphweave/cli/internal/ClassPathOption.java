package io.morphweave.cli.internal;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code -cp} that the commands share. */
final class ClassPathOption {
    @Option(
            names = {"-cp", "--class-path", "-classpath"},
            paramLabel = "PATH",
            converter = SearchPath.Parser.class,
            description = "Jars and class folders that the code refers to. They are read, never changed.")
    SearchPath path = SearchPath.EMPTY;

    List<Path> entries() {
        return path.entries();
    }
}
