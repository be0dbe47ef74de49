package io.morphweave.it.docs;

import static io.morphweave.it.Tools.PROJECT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Markdown page, cut at its headings. */
record Page(String name, String text) {
    static final Path FOLDER = PROJECT.resolve("docs");
    static final Path TUTORIAL = FOLDER.resolve("tutorial.md");
    private static final String FENCE = "```";

    record Section(String heading, List<Fence> fences) {}

    static Page read(Path file) throws IOException {
        return new Page(file.getFileName().toString(), Files.readString(file));
    }

    List<Section> sections() {
        List<String> lines = text.lines().toList();
        List<Section> sections = new ArrayList<>(List.of(new Section("", new ArrayList<>())));
        int at = 0;
        while (at < lines.size()) {
            String line = lines.get(at++);
            if (line.startsWith("#")) {
                sections.add(new Section(line.replaceFirst("#+ *", ""), new ArrayList<>()));
            } else if (line.startsWith(FENCE)) {
                int length = lines.subList(at, lines.size()).indexOf(FENCE);
                assertThat(length)
                        .as("%s:%d: the fence is never closed", name, at)
                        .isNotNegative();
                String[] words = (line.substring(FENCE.length()) + " ").split(" ", 2);
                Fence fence = new Fence(at, words[0], words[1].strip(), lines.subList(at, at + length));
                sections.get(sections.size() - 1).fences().add(fence);
                at += length + 1;
            }
        }
        return sections;
    }
}
