package io.morphweave.it.fuzz;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One {@code .mj} file of a case, to be mutated.
 *
 * @param companions the other sources of its program
 */
record Specimen(Path file, Tokens tokens, List<Path> companions) {

    private static final List<String> UNGROUPED = List.of("examples", "aspect-lang/src/test/resources/bodies");

    static List<Specimen> all() throws IOException {
        List<Path> groups = new ArrayList<>(children(Tools.PROJECT.resolve("it/src/test/resources/cases")));
        UNGROUPED.forEach(folder -> groups.add(Tools.PROJECT.resolve(folder)));
        List<Specimen> specimens = new ArrayList<>();
        for (Path group : groups) {
            for (Path program : children(group)) {
                for (Path file : Tools.filesIn(program, ".mj")) {
                    List<Path> others = new ArrayList<>(Tools.filesIn(program, ".mj"));
                    others.addAll(Tools.filesIn(program, ".java"));
                    others.remove(file);
                    specimens.add(new Specimen(file, Tokens.of(Files.readString(file)), others));
                }
            }
        }
        return specimens;
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !Tools.isMavenProject(child))
                    .sorted()
                    .toList();
        }
    }
}
