package code;

import java.io.File;
import java.nio.file.Path;

/** A way to get the aspects' work into the code. */
enum Variant {
    HAND_WRITTEN("hand-written", "hand-written"),
    MORPHWEAVE("morphweave", "morphweave"),
    ASPECTJ("AspectJ", "aspectj"),
    BYTE_BUDDY("Byte Buddy", "byte-buddy"),
    REFLECTION("Method.invoke", "reflection");

    final String title;
    private final String folder;

    Variant(String title, String folder) {
        this.title = title;
        this.folder = folder;
    }

    /** The variant's classes and its runtime jar, which the JVM passes over where there is none. */
    String classPath(Path built) {
        return built.resolve(folder) + File.pathSeparator + built.resolve(folder + ".jar");
    }
}
