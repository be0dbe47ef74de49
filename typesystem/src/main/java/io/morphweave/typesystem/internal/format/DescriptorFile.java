package io.morphweave.typesystem.internal.format;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A descriptor as it was found on a class path. */
final class DescriptorFile {
    /** What a jar's descriptor may unpack to. One that is cut off here fails its checksum. */
    private static final int MAX_SIZE = 64 << 20;

    private final byte[] content;
    private final String origin;

    private DescriptorFile(byte[] content, String origin) {
        this.content = content;
        this.origin = origin;
    }

    byte[] content() {
        return content;
    }

    String origin() {
        return origin;
    }

    /** Those with this extension, in the order of the class path. */
    static List<DescriptorFile> allOn(List<Path> classPath, String extension) {
        List<DescriptorFile> found = new ArrayList<>();
        for (Path entry : classPath) {
            try {
                if (Files.isRegularFile(entry)) {
                    inJar(entry, extension, found);
                } else {
                    inFolder(entry.resolve(AspectFormat.FOLDER), extension, found);
                }
            } catch (IOException e) {
                throw new DiagnosticException(Code.BAD_INPUT, "cannot read " + entry + ": " + e.getMessage());
            }
        }
        return found;
    }

    private static void inJar(Path jar, String extension, List<DescriptorFile> found) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().startsWith(AspectFormat.FOLDER)
                        && entry.getName().endsWith(extension)) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        found.add(new DescriptorFile(in.readNBytes(MAX_SIZE), jar + "!/" + entry.getName()));
                    }
                }
            }
        }
    }

    private static void inFolder(Path folder, String extension, List<DescriptorFile> found) throws IOException {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    if (file.toString().endsWith(extension)) {
                        found.add(new DescriptorFile(Files.readAllBytes(file), file.toString()));
                    }
                }
            }
        }
    }
}
