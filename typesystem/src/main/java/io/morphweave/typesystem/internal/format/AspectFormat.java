package io.morphweave.typesystem.internal.format;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The descriptor of a compiled aspect, and the sites of an ordinary class: a magic number, the
 * format version, then the records that {@link AspectWriter} lays out.
 */
public final class AspectFormat {
    public static final String FOLDER = "META-INF/morphweave/";
    public static final String EXTENSION = ".aspect";

    static final int MAGIC = 0x4D574156;
    static final int VERSION = 1;

    /** Written only where version 1 does not suffice, so that a reader of that version refuses no more than it must. */
    static final int EXTENDED_VERSION = 2;

    private AspectFormat() {}

    public static String entryName(String aspectName) {
        return FOLDER + aspectName.replace('/', '.') + EXTENSION;
    }

    public static boolean isDescriptor(String entryName) {
        return entryName.startsWith(FOLDER) && entryName.endsWith(EXTENSION);
    }

    public static byte[] write(Aspect aspect) {
        AspectWriter writer = new AspectWriter(versionFor(aspect));
        writer.aspect(aspect);
        return writer.toBytes();
    }

    private static int versionFor(Aspect aspect) {
        boolean isExtended = aspect.isSwitchable() || !aspect.precedes().isEmpty();
        for (Rule rule : aspect.rules()) {
            isExtended |=
                    rule.declaration().kind().isOnClass() || rule.declaration().isForbid();
        }
        return isExtended ? EXTENDED_VERSION : VERSION;
    }

    public static byte[] writeSites(List<Site> sites) {
        AspectWriter writer = new AspectWriter(VERSION);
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
        for (DescriptorFile file : DescriptorFile.allOn(classPath, EXTENSION)) {
            Aspect aspect = read(file.content(), file.origin());
            found.putIfAbsent(aspect.name(), aspect);
        }
        return List.copyOf(found.values());
    }
}
