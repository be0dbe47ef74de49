package io.morphweave.maven.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** The ids of the executions whose aspects one scope's classes hold. */
public record WovenExecutions(Layout layout) {
    public List<String> read() throws IOException {
        return Files.exists(file()) ? Files.readAllLines(file()) : List.of();
    }

    /** A module in which nothing was woven gets no file. */
    public void write(Collection<String> ids) throws IOException {
        if (Files.isDirectory(layout.work()) && !read().equals(List.copyOf(ids))) {
            Folders.replace(Files.write(layout.work().resolve("executions.new"), ids), file());
        }
    }

    private Path file() {
        return layout.work().resolve("executions.txt");
    }
}
