package io.morphweave.maven.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Runs a task in the JVM of another JDK. The two talk through files, since a JVM may print what it likes. */
final class Fork {
    private Fork() {}

    static <R> R run(Task<R> task, Path home, List<Path> classPath) throws IOException {
        Path folder = Files.createTempDirectory("morphweave");
        try {
            Path request = folder.resolve("request");
            Path reply = folder.resolve("reply");
            Path log = folder.resolve("log");
            Wire.write(task, request);
            Path java = home.resolve("bin").resolve("java");
            String path = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
            Process process = new ProcessBuilder(
                            java.toString(), "-cp", path, Fork.class.getName(), request.toString(), reply.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            int status = await(process);
            if (status != 0) {
                throw new DiagnosticException(Diagnostic.error(
                                Code.UNSUPPORTED, null, "morphweave ended with status " + status + " on " + java)
                        .withNote(new String(Files.readAllBytes(log), Charset.defaultCharset())));
            }
            return result(Wire.read(reply));
        } finally {
            Folders.deleteTree(folder);
        }
    }

    /** Takes the file of a task and that for its result. */
    public static void main(String[] files) throws IOException {
        Object reply;
        try {
            reply = ((Task<?>) Wire.read(Path.of(files[0]))).run();
        } catch (DiagnosticException refusal) {
            reply = refusal.diagnostic();
        }
        Wire.write(reply, Path.of(files[1]));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The task has made it.
    private static <R> R result(Object reply) {
        if (reply instanceof Diagnostic refusal) {
            throw new DiagnosticException(refusal);
        }
        return (R) reply;
    }

    private static int await(Process process) throws InterruptedIOException {
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the build was stopped");
        }
    }
}
