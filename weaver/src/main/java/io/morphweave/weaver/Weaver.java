package io.morphweave.weaver;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Weaves compiled aspects into jars and class folders. Bad input is reported as diagnostics. */
public final class Weaver {
    private Weaver() {}

    public static WeaveResult weave(WeaveOptions options) {
        throw new UnsupportedOperationException();
    }

    public static WeaveResult weaveCompiled(
            Map<String, byte[]> entries, List<Path> classPath, Path dir, boolean weave) {
        throw new UnsupportedOperationException();
    }
}
