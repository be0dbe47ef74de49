package io.morphweave.it.guarantee;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.weaver.internal.driver.AspectChoice;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What became of some {@code .mj} source.
 *
 * @param entries the class files and aspect descriptors by path; empty if the source was rejected
 */
public record Compiled(String source, List<Diagnostic> diagnostics, Map<String, byte[]> entries) {
    private static final String CLASS = ".class";

    public boolean isAccepted() {
        return diagnostics.stream().noneMatch(Diagnostic::isError);
    }

    public List<Aspect> aspects() {
        return AspectChoice.in(entries);
    }

    /** Weaves the program's classes, given by internal name, and the source's own. */
    public Weave weave(Map<String, byte[]> program) {
        return weave(program, Set.of());
    }

    /** The same, with some classes left outside the weave. */
    public Weave weave(Map<String, byte[]> program, Set<String> excluded) {
        Map<String, byte[]> classes = new TreeMap<>(program);
        entries.forEach((path, bytes) -> {
            if (path.endsWith(CLASS)) {
                classes.put(path.substring(0, path.length() - CLASS.length()), bytes);
            }
        });
        return Weave.of(aspects(), classes, excluded);
    }
}
