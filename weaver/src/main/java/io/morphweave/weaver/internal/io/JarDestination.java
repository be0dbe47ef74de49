package io.morphweave.weaver.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/** Writes a jar aside and renames it into place. */
final class JarDestination implements Destination {
    private final Path path;
    private final byte[] launchScript;
    private final Path target;
    private final Staging staging;
    private final Path draft;
    private @Nullable ZipWriter zip;

    JarDestination(Path path, byte[] launchScript) {
        this.launchScript = launchScript;
        this.path = path;
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw Failures.unwritable(path, "it is not a file");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw Failures.unwritable(path, "permission denied");
        }
        try {
            target = Staging.locate(path);
            staging = Staging.near(target);
            draft = staging.resolve("draft");
        } catch (IOException e) {
            throw Failures.unwritable(path, e);
        }
    }

    @Override
    public Runnable prepare(Entry entry, byte @Nullable [] content) {
        ZipWriter.Packed packed = ZipWriter.pack(entry, content);
        return () -> {
            try {
                zip().write(entry, packed);
            } catch (IOException e) {
                throw Failures.unwritable(path, e);
            }
        };
    }

    @Override
    public Path scratchFile() {
        return staging.scratchFile();
    }

    @Override
    public void commit() {
        try {
            zip().finish();
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            if (old != null && launchScript.length > 0 && !draft.toFile().setExecutable(true, false)) {
                throw Failures.unwritable(path, "it can't be made executable");
            }
            Staging.createParents(target);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Failures.unwritable(path, e);
        }
    }

    @Override
    public void close() {
        try {
            if (zip != null) {
                zip.abandon();
            }
            staging.delete();
        } catch (IOException e) {
            throw Failures.unwritable(path, e);
        }
    }

    private ZipWriter zip() throws IOException {
        if (zip == null) {
            zip = new ZipWriter(draft, launchScript);
        }
        return zip;
    }
}
