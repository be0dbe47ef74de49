package io.morphweave.typesystem.internal.format;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Site;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The descriptor of a compiled aspect, and the sites of an ordinary class: a magic number, the
 * format version, then the records that {@link AspectWriter} lays out.
 */
public final class AspectFormat {
    public static final String FOLDER = "META-INF/morphweave/";
    public static final String EXTENSION = ".aspect";

    static final int MAGIC = 0x4D574156;
    static final int VERSION = 1;

    /** What a jar's descriptor may unpack to. One that is cut off here fails its checksum. */
    private static final int MAX_SIZE = 64 << 20;

    private AspectFormat() {}

    public static String entryName(String aspectName) {
        return FOLDER + aspectName.replace('/', '.') + EXTENSION;
    }

    public static boolean isDescriptor(String entryName) {
        return entryName.startsWith(FOLDER) && entryName.endsWith(EXTENSION);
    }

    public static byte[] write(Aspect aspect) {
        AspectWriter writer = new AspectWriter();
        writer.aspect(aspect);
        return writer.toBytes();
    }

    public static byte[] writeSites(List<Site> sites) {
        AspectWriter writer = new AspectWriter();
        writer.sites(sites);
        return writer.toBytes();
    }

    /** Reads a descriptor; errors name it as {@code origin}. */
    public static Aspect read(byte[] bytes, String origin) {
        return new AspectReader(new Input(bytes, origin)).aspect();
    }

    public static List<Site> readSites(byte[] bytes, String origin) {
        return new AspectReader(new Input(bytes, origin)).sites();
    }

    /** The aspects on a class path, by name. Of two with one name the first wins, as classes do. */
    public static List<Aspect> readAll(List<Path> classPath) {
        Map<String, Aspect> found = new TreeMap<>();
        for (Path entry : classPath) {
            try {
                for (Aspect aspect : Files.isRegularFile(entry) ? inJar(entry) : inFolder(entry.resolve(FOLDER))) {
                    found.putIfAbsent(aspect.name(), aspect);
                }
            } catch (IOException e) {
                throw new DiagnosticException(Code.BAD_INPUT, "cannot read " + entry + ": " + e.getMessage());
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Aspect> inJar(Path jar) throws IOException {
        List<Aspect> aspects = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (isDescriptor(entry.getName())) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        aspects.add(read(in.readNBytes(MAX_SIZE), jar + "!/" + entry.getName()));
                    }
                }
            }
        }
        return aspects;
    }

    private static List<Aspect> inFolder(Path folder) throws IOException {
        List<Aspect> aspects = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    if (file.toString().endsWith(EXTENSION)) {
                        aspects.add(read(Files.readAllBytes(file), file.toString()));
                    }
                }
            }
        }
        return aspects;
    }
}
