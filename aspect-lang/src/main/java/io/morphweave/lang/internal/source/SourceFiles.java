package io.morphweave.lang.internal.source;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and reads the sources that the user named. */
public final class SourceFiles {
    private static final String MODULE_INFO = "module-info.java";

    private static final int MAX_MEBIBYTES = 16;

    private SourceFiles() {}

    /**
     * Reads the files, and the sources below the folders in order of their paths. A file that is
     * named twice is read once. A folder's module declaration is passed over.
     *
     * @throws DiagnosticException if a path is no source or can't be read in its encoding
     */
    public static List<SourceFile> read(List<Path> paths, Charset encoding) {
        Map<Path, SourceFile> files = new LinkedHashMap<>();
        for (Path path : paths) {
            for (Path file : find(path)) {
                try {
                    files.putIfAbsent(file.toRealPath(), Decoding.strict(file.toString(), bytesOf(file), encoding));
                } catch (IOException e) {
                    throw unreadable(file, e);
                }
            }
        }
        if (files.isEmpty()) {
            String where = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
            throw new DiagnosticException(Code.BAD_INPUT, "there is no .mj or .java file in " + where);
        }
        return List.copyOf(files.values());
    }

    /** The {@code .java} files among the paths and below them. A path need not exist. */
    public static List<Path> findJava(List<Path> paths) {
        return paths.stream()
                .filter(path -> Files.exists(path) && !path.endsWith(MODULE_INFO))
                .flatMap(path -> find(path).stream())
                .filter(file -> file.toString().endsWith(".java"))
                .toList();
    }

    /** Reads a file, with U+FFFD for the bytes that are no character. */
    public static SourceFile readLeniently(Path file, Charset encoding) {
        return Decoding.lenient(file.toString(), bytesOf(file), encoding);
    }

    private static byte[] bytesOf(Path file) {
        int limit = MAX_MEBIBYTES << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new DiagnosticException(
                        Code.TOO_LARGE,
                        file + " is larger than " + MAX_MEBIBYTES + " MiB, which is the limit for a source file");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static List<Path> find(Path path) {
        if (Files.isDirectory(path)) {
            try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
                return tree.filter(file -> isSource(file) && !file.endsWith(MODULE_INFO) && Files.isRegularFile(file))
                        .sorted()
                        .toList();
            } catch (IOException e) {
                throw unreadable(path, e);
            } catch (UncheckedIOException e) {
                throw unreadable(path, e.getCause());
            }
        }
        if (Files.exists(path) && !isSource(path)) {
            throw new DiagnosticException(
                    Code.BAD_INPUT, path + " is not a source: expected a .mj or .java file, or a folder");
        }
        if (path.endsWith(MODULE_INFO)) {
            throw new DiagnosticException(Code.UNSUPPORTED, path + " is a module declaration; compile it with javac");
        }
        return List.of(path);
    }

    private static boolean isSource(Path file) {
        return file.toString().endsWith(".mj") || file.toString().endsWith(".java");
    }

    private static DiagnosticException unreadable(Path path, @Nullable IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (cause instanceof AccessDeniedException denied) {
            reason = "permission denied for " + denied.getFile();
        } else if (cause instanceof FileSystemLoopException loop) {
            reason = "the link " + loop.getFile() + " leads in a circle";
        } else {
            reason = cause == null ? "input error" : String.valueOf(cause.getMessage());
        }
        return new DiagnosticException(Code.BAD_INPUT, "cannot read " + path + ": " + reason);
    }
}
