package io.morphweave.junit.internal;

import io.morphweave.junit.Weave;
import io.morphweave.runtime.Aspects;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.weaver.WeaveOptions;
import io.morphweave.weaver.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One weave of a test's class path. Tests with equal ones share the result. */
record Weaving(ClassLoader loader, Path testEntry, List<Class<?>> aspects, List<Class<?>> jarsOf) {
    private static final Path NEVER_WRITTEN = Path.of("morphweave-junit.jar");

    /** These must exist once, though a build of morphweave itself has them in folders. */
    private static final List<Class<?>> SHARED = List.of(Weave.class, Weaver.class, Diagnostic.class, Aspects.class);

    static Weaving of(Class<?> test, Weave weave) throws IOException {
        return new Weaving(
                test.getClassLoader(), ClassPath.entryOf(test), List.of(weave.value()), List.of(weave.jarsOf()));
    }

    WeaveOptions options() throws IOException {
        Set<Path> classPath = ClassPath.of(loader);
        Set<Path> aspectPath = entriesOf(aspects);
        Set<Path> inputs = new LinkedHashSet<>(classPath);
        inputs.removeIf(entry -> !Files.isDirectory(entry));
        inputs.removeAll(entriesOf(SHARED));
        inputs.add(testEntry);
        inputs.addAll(aspectPath);
        inputs.addAll(entriesOf(jarsOf));
        classPath.removeAll(inputs);

        return WeaveOptions.builder()
                .inputs(List.copyOf(inputs))
                .aspectPath(List.copyOf(aspectPath))
                .classPath(List.copyOf(classPath))
                .only(aspects.stream().map(Class::getName).toList())
                .dropsAspects(true)
                .output(NEVER_WRITTEN)
                .build();
    }

    private static Set<Path> entriesOf(List<Class<?>> types) throws IOException {
        Set<Path> entries = new LinkedHashSet<>();
        for (Class<?> type : types) {
            entries.add(ClassPath.entryOf(type));
        }
        return entries;
    }
}
