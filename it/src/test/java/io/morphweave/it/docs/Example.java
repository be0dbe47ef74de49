package io.morphweave.it.docs;

import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What one fence claims, as docs/building.md describes it.
 *
 * @param files the named fences before it in its section, by name
 */
record Example(Fence fence, Map<String, Fence> files) {
    private static final Pattern MARKED = Pattern.compile("// (error|warning): ([a-z-]+)");
    private static final Pattern REPORTED =
            Pattern.compile("(?m)^(?:\\S.*?:(\\d+):\\d+: )?(error|warning)\\[([a-z-]+)]");

    static List<Example> in(Page.Section section) {
        List<Example> examples = new ArrayList<>();
        Map<String, Fence> files = new HashMap<>();
        List<String> unused = new ArrayList<>();
        for (Fence fence : section.fences()) {
            if (!fence.fileName().isEmpty()) {
                files.put(fence.fileName(), fence);
                unused.add(fence.fileName());
            } else if (fence.language().equals("java")) {
                examples.add(new Example(fence, Map.of("Example.mj", fence)));
            } else if (Set.of("output", "console").contains(fence.language())) {
                examples.add(new Example(fence, Map.copyOf(files)));
                unused.clear();
            }
        }
        assertThat(unused)
                .as("files that nothing runs, under '%s'", section.heading())
                .isEmpty();
        return examples;
    }

    /** Fails unless the claim is true. */
    void verify(Path work) throws Exception {
        for (Map.Entry<String, Fence> file : files.entrySet()) {
            Path path = work.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue().lines());
        }
        switch (fence.language()) {
            case "java" -> verifyMarks(work);
            case "output" -> assertLinesAre(new Workspace(work).runMain());
            default -> assertLinesAre(new Workspace(work).replay(fence.lines()));
        }
    }

    /** Whether the example expects a diagnostic with this code. */
    boolean shows(String code) {
        return fence.lines().stream().anyMatch(line -> line.endsWith(": " + code) || line.contains("[" + code + "]: "));
    }

    private void assertLinesAre(List<String> actual) {
        assertThat(String.join("\n", actual)).isEqualTo(String.join("\n", fence.lines()));
    }

    private void verifyMarks(Path work) {
        List<String> marked = new ArrayList<>();
        for (int i = 0; i < fence.lines().size(); i++) {
            int line = i + 1;
            MARKED.matcher(fence.lines().get(i))
                    .results()
                    .forEach(mark -> marked.add(line + " " + mark.group(1) + " " + mark.group(2)));
        }

        Outcome checked = morphweave("check", work);

        assertThat(REPORTED.matcher(checked.err())
                        .results()
                        .map(at -> at.group(1) + " " + at.group(2) + " " + at.group(3)))
                .as("%s", checked.err())
                .containsExactlyInAnyOrderElementsOf(marked);
        checked.exitedWith(marked.stream().anyMatch(mark -> mark.contains(" error ")) ? 1 : 0);
    }
}
