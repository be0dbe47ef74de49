package io.morphweave.maven.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a goal's last run read and wrote: a {@link Fingerprint} on the first line, then the files that it put among the
 * classes. A run names its files before it writes them and its fingerprint only when it is done, so what a killed
 * build leaves is never trusted and can always be removed.
 */
record BuildRecord(Path file, Path classes) {
    private static final String UNFINISHED = "unfinished";

    boolean isCurrent(String fingerprint) throws IOException {
        List<String> lines = lines();
        return !lines.isEmpty()
                && lines.get(0).equals(fingerprint)
                && lines.stream().skip(1).allMatch(name -> Files.isRegularFile(classes.resolve(name)));
    }

    List<String> outputs() throws IOException {
        return lines().stream().skip(1).toList();
    }

    /** Deletes the last run's files, and announces those of this one. */
    void begin(Collection<String> outputs) throws IOException {
        List<String> old = outputs();
        write(UNFINISHED, old);
        Folders.delete(classes, old);
        write(UNFINISHED, outputs);
    }

    void finish(String fingerprint) throws IOException {
        write(fingerprint, outputs());
    }

    private List<String> lines() throws IOException {
        return Files.exists(file)
                ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
    }

    private void write(String fingerprint, Collection<String> outputs) throws IOException {
        Path draft = Folders.withParents(file.resolveSibling(file.getFileName() + ".new"));
        Files.write(
                draft, Stream.concat(Stream.of(fingerprint), outputs.stream()).toList());
        Folders.replace(draft, file);
    }
}
