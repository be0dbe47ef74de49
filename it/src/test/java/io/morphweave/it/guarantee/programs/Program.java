package io.morphweave.it.guarantee.programs;

import io.morphweave.it.guarantee.MemoryLoader;
import java.util.Map;
import java.util.stream.Collectors;

/** A correct Java program. Both maps include the vocabulary, and their keys are internal names. */
public record Program(long seed, Map<String, String> sources, Map<String, byte[]> classes) {
    public ClassLoader load() {
        return new MemoryLoader(classes);
    }

    /** The generated source, for a failure's message. */
    @Override
    public String toString() {
        return sources.entrySet().stream()
                .filter(unit -> !Vocabulary.sources().containsKey(unit.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining("\n", "// program " + seed + "\n", ""));
    }
}
