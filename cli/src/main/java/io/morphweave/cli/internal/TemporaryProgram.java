package io.morphweave.cli.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder of classes and the JVM that runs them. Neither outlives this object, even when the user interrupts. */
final class TemporaryProgram implements AutoCloseable {
    private final Path folder;
    private final Thread onShutdown = new Thread(this::discard);
    private volatile @Nullable Process process;

    private TemporaryProgram(Path folder) {
        this.folder = folder;
    }

    static TemporaryProgram create() {
        try {
            TemporaryProgram program = new TemporaryProgram(Files.createTempDirectory("morphweave"));
            Runtime.getRuntime().addShutdownHook(program.onShutdown);
            return program;
        } catch (IOException unwritable) {
            throw new DiagnosticException(
                    Code.BAD_OUTPUT, "cannot make a folder in " + System.getProperty("java.io.tmpdir"));
        }
    }

    Path folder() {
        return folder;
    }

    /** Runs in a JVM with default options: ours is tuned for short runs, and holds a compiler. */
    int run(SearchPath classPath, boolean enablePreview, String mainClass, List<String> arguments)
            throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<String> command = new ArrayList<>(List.of(java.toString(), "-cp", classPath.toString(), mainClass));
        if (enablePreview) {
            command.add(1, "--enable-preview");
        }
        command.addAll(arguments);
        Process started = new ProcessBuilder(command).inheritIO().start();
        process = started;
        return started.waitFor();
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            return; // The hook is at work already.
        }
        discard();
    }

    private void discard() {
        Process running = process;
        if (running != null) {
            running.destroy();
            // The program's own shutdown hooks may still load classes from the folder.
            running.onExit().join();
        }
        delete(folder.toFile());
    }

    /** A file that stays behind in the temporary folder is no reason to fail a finished run. */
    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Stream.of(children).forEach(TemporaryProgram::delete);
        }
        file.delete();
    }
}
