package io.morphweave.it.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** A piece of work that several tools can do: one table of the benchmark. */
interface Job {
    String title();

    /** Does whatever is not timed, and gives one entry for each peer, morphweave first. */
    List<Entry> prepare() throws Exception;

    /**
     * One peer's way to do the job.
     *
     * @param output the file that the command writes, which is deleted before each run
     * @param check fails unless the output shows that the job was done, and says what it found
     */
    record Entry(String peer, Command command, Path output, Callable<String> check) {
        /** Runs the command, and gives the seconds from its start to its exit. */
        double time() throws IOException, InterruptedException {
            Files.deleteIfExists(output);
            long start = System.nanoTime();
            command.run();
            return (System.nanoTime() - start) / 1e9;
        }
    }
}
