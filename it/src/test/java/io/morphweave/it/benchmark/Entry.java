package io.morphweave.it.benchmark;

import java.nio.file.Path;
import java.util.Optional;

/**
 * One way to do a job.
 *
 * @param output the file or folder that the command writes, if any; it is deleted before each run
 */
record Entry(String name, Command command, Optional<Path> output, Check check) {
    interface Check {
        /** Fails unless the run did the job, and says what shows that it did. */
        String evidence(String printed) throws Exception;
    }

    Entry(String name, Command command, Check check) {
        this(name, command, Optional.empty(), check);
    }

    Entry(String name, Command command, Path output, Check check) {
        this(name, command, Optional.of(output), check);
    }
}
