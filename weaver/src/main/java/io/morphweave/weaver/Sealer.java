package io.morphweave.weaver;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.format.MorphFormat;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.weaver.internal.morph.Generation;
import io.morphweave.weaver.internal.seal.Sealing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finishes what the front end compiled, so that it can be stored and woven later. */
public final class Sealer {
    private Sealer() {}

    /**
     * The classes, instances of morphing classes and descriptors by entry path: the output of {@code compile --no-weave}.
     *
     * @throws DiagnosticException if a class passes a limit of the JVM, or an aspect's own code uses
     *     a member that no weave can provide
     */
    public static SortedMap<String, byte[]> seal(Translation translation) {
        return seal(translation, new ArrayList<>());
    }

    /** As {@link #seal(Translation)}, and adds the warnings that only the compiled code shows to the list. */
    public static SortedMap<String, byte[]> seal(Translation translation, List<Diagnostic> warnings) {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        Map<String, byte[]> classes = new Sealing(translation).run();
        classes.putAll(Generation.run(translation, classes, warnings));
        classes.forEach((name, bytes) -> entries.put(name + ".class", bytes));
        for (MorphingClass pattern : translation.morphingClasses()) {
            entries.put(MorphFormat.entryName(pattern.name()), MorphFormat.write(pattern));
        }
        for (Aspect aspect : translation.aspects()) {
            entries.put(AspectFormat.entryName(aspect.name()), AspectFormat.write(aspect));
        }
        return entries;
    }
}
