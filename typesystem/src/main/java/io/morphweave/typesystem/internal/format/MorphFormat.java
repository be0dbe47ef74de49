package io.morphweave.typesystem.internal.format;

import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The descriptor of a compiled morphing class, framed as an aspect's is. */
public final class MorphFormat {
    public static final String EXTENSION = ".morph";

    private MorphFormat() {}

    public static String entryName(String className) {
        return AspectFormat.FOLDER + className.replace('/', '.') + EXTENSION;
    }

    public static boolean isDescriptor(String entryName) {
        return entryName.startsWith(AspectFormat.FOLDER) && entryName.endsWith(EXTENSION);
    }

    public static byte[] write(MorphingClass morphing) {
        AspectWriter writer = new AspectWriter(AspectFormat.VERSION);
        writer.morphingClass(morphing);
        return writer.toBytes();
    }

    /** Reads a descriptor; errors name it as {@code origin}. */
    public static MorphingClass read(byte[] bytes, String origin) {
        return new AspectReader(new Input(bytes, origin)).morphingClass();
    }

    /** The morphing classes on a class path, by name. Of two with one name the first wins, as classes do. */
    public static List<MorphingClass> readAll(List<Path> classPath) {
        Map<String, MorphingClass> found = new TreeMap<>();
        for (DescriptorFile file : DescriptorFile.allOn(classPath, EXTENSION)) {
            MorphingClass morphing = read(file.content(), file.origin());
            found.putIfAbsent(morphing.name(), morphing);
        }
        return List.copyOf(found.values());
    }
}
