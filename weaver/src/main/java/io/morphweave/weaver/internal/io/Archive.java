package io.morphweave.weaver.internal.io;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Named entries: a jar, a folder or a compiler's output. Thread-safe. */
public sealed interface Archive permits JarArchive, FolderArchive, MemoryArchive {
    /** Every entry, in an order that depends on nothing but the archive, leaving out the weave's own output. */
    List<Entry> entries(Path output);

    /** The file with this name. */
    @Nullable
    Entry find(String name);

    /** The file that a JVM of this release finds under the name. */
    default @Nullable Entry find(String name, int release) {
        return find(name);
    }
}
