package io.morphweave.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** A page that a reader follows from top to bottom in one shell: the script that does so, and what it must print. */
record Session(String script, String transcript) {
    private static final String PROMPT = "$ ";

    static Session of(Page page) {
        List<String> script = new ArrayList<>(List.of("exec 2>&1"));
        List<String> transcript = new ArrayList<>();
        for (Page.Section section : page.sections()) {
            for (Fence fence : section.fences()) {
                if (fence.language().equals("console")) {
                    script.addAll(commands(fence.lines()));
                    transcript.addAll(fence.lines());
                } else {
                    // A rendered page does not show the words after a fence.
                    assertThat(page.text().lines().toList().get(fence.line() - 3))
                            .as("the text before line %d names the file to save", fence.line())
                            .endsWith("`" + fence.fileName() + "`:");
                    script.add(printing(fence.lines(), ">" + fence.fileName()));
                }
            }
        }
        return new Session(String.join("\n", script), String.join("\n", transcript) + "\n");
    }

    /** Each command is echoed and run. It must fail if the page shows an error for it, and else succeed. */
    private static List<String> commands(List<String> lines) {
        List<String> script = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith(PROMPT)) {
                boolean fails = i + 1 < lines.size() && lines.get(i + 1).contains("error[");
                script.add(printing(List.of(line), ""));
                script.add(line.substring(PROMPT.length()));
                script.add("code=$?; [ $code = " + (fails ? 1 : 0) + " ] || echo \"(exit code $code)\"");
            }
        }
        return script;
    }

    private static String printing(List<String> lines, String redirection) {
        return "cat " + redirection + " <<'END_OF_FENCE'\n" + String.join("\n", lines) + "\nEND_OF_FENCE";
    }
}
