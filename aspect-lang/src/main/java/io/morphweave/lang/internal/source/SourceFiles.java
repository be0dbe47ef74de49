package io.morphweave.lang.internal.source;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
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

    private SourceFiles() {}

    /**
     * Reads the files, and the sources below the folders in order of their paths. A file that is
     * named twice is read once. A folder's module declaration is passed over.
     *
     * @throws DiagnosticException if a path is no source or can't be read as UTF-8
     */
    public static List<SourceFile> read(List<Path> paths) {
        Map<Path, SourceFile> files = new LinkedHashMap<>();
        for (Path path : paths) {
            for (Path file : find(path)) {
                try {
                    files.putIfAbsent(file.toRealPath(), decode(file.toString(), Files.readAllBytes(file)));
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

    private static SourceFile decode(String path, byte[] bytes) {
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean malformed = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), chars, true)
                .isError();
        String text = chars.flip().toString();
        SourceFile file = new SourceFile(path, text.startsWith("\uFEFF") ? text.substring(1) : text);
        if (malformed) {
            throw new DiagnosticException(
                    Diagnostic.error(Code.BAD_INPUT, file.position(text.length()), path + " is not valid UTF-8")
                            .withFix("save the file as UTF-8"));
        }
        return file;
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
