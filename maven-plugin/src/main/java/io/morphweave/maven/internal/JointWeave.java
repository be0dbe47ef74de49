package io.morphweave.maven.internal;

import io.morphweave.weaver.WeaveOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The executions that weave one scope's classes. The weaver first undoes any earlier weave, so they can't take turns:
 * each of them weaves for all.
 */
public record JointWeave(Layout layout, List<Execution> executions, Dialect dialect) {
    private static final String CLASS = ".class";

    /** In class path order. */
    List<Path> dependencies() {
        return executions.stream()
                .flatMap(execution -> execution.dependencies().stream())
                .distinct()
                .sorted(Comparator.comparingInt(layout.weavePath()::indexOf))
                .toList();
    }

    Fingerprint addTo(Fingerprint fingerprint) throws IOException {
        for (Execution execution : executions) {
            fingerprint.text(execution.selection().toString()).libraries(Library.readAll(execution.dependencies()));
        }
        return fingerprint.text(dialect.toString());
    }

    WeaveTask into(Path output) throws IOException {
        List<WeaveOptions.Selection> selections = new ArrayList<>();
        for (Execution execution : executions) {
            Selection selection = execution.selection();
            List<String> excludes = new ArrayList<>(selection.excludes());
            excludes.addAll(classesOfOthers(execution));
            selections.add(new WeaveOptions.Selection(selection.includes(), excludes, selection.only()));
        }
        List<Path> own = List.of(layout.classes());
        return new WeaveTask(
                Stream.concat(own.stream(), dependencies().stream()).toList(),
                Stream.concat(own.stream(), layout.weavePath().stream()).toList(),
                executions.stream().anyMatch(Execution::warnsOfUnmatched) ? own : List.of(),
                selections,
                dialect.release(),
                dialect.hasPreviews(),
                output);
    }

    /** The classes that are inputs only because another execution weaves their dependency. */
    private List<String> classesOfOthers(Execution execution) throws IOException {
        Set<String> files = new HashSet<>();
        for (Path dependency : dependencies()) {
            if (!execution.dependencies().contains(dependency)) {
                files.addAll(Library.read(dependency).checksums().keySet());
            }
        }
        if (!files.isEmpty()) {
            Set<String> copies = Set.copyOf(layout.weaveRecord().outputs());
            Folders.files(layout.classes()).keySet().stream()
                    .filter(name -> !copies.contains(name))
                    .forEach(files::remove);
        }
        return files.stream()
                .filter(name -> name.endsWith(CLASS))
                .map(name ->
                        name.substring(0, name.length() - CLASS.length()).replaceFirst("^META-INF/versions/\\d+/", ""))
                .toList();
    }
}
