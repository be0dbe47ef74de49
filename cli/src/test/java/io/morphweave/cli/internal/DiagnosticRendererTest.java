package io.morphweave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticRendererTest {
    private final DiagnosticRenderer plain = new DiagnosticRenderer(false);

    @Test
    void showsSourceCaretNotesAndFix() {
        Diagnostic diagnostic = errorAt(3, "  add int X.a#b;")
                .withNote("this class breaks:\nclass C {}")
                .withFix("rename it");

        assertThat(plain.render(diagnostic))
                .containsExactly(
                        "A.mj:12:3: error[duplicate-member]: twice",
                        "      add int X.a#b;",
                        "      ^",
                        "  note: this class breaks:",
                        "        class C {}",
                        "  fix: rename it");
    }

    @Test
    void keepsTabsBeforeTheCaret() {
        assertThat(plain.render(errorAt(6, "\tint\tx;"))).endsWith("    \t   \t^");
    }

    @Test
    void countsWideAndCombiningCharactersByTheirCells() {
        assertThat(plain.render(errorAt(4, "名前 x"))).endsWith("         ^");
        assertThat(plain.render(errorAt(4, "e\u0301 x"))).endsWith("      ^");
    }

    @Test
    void pointsJustPastTheLineAtMost() {
        assertThat(plain.render(errorAt(40, "ab"))).endsWith("      ^");
    }

    @Test
    void showsOnlyTheHeadlineWithoutSource() {
        assertThat(plain.render(errorAt(3, ""))).containsExactly("A.mj:12:3: error[duplicate-member]: twice");
        assertThat(plain.render(Diagnostic.warning(Code.NO_MATCH, null, "idle")))
                .containsExactly("warning[no-match]: idle");
    }

    @Test
    void colourChangesNoText() {
        Diagnostic diagnostic = errorAt(2, "ab").withNote("one\ntwo").withFix("three");

        List<String> coloured = new DiagnosticRenderer(true).render(diagnostic);

        assertThat(coloured.get(0)).startsWith("\033[1;31m");
        assertThat(coloured.stream().map(line -> line.replaceAll("\033\\[[0-9;]*m", "")))
                .containsExactlyElementsOf(plain.render(diagnostic));
    }

    private static Diagnostic errorAt(int column, String line) {
        return Diagnostic.error(Code.DUPLICATE_MEMBER, new Position("A.mj", 12, column, line), "twice");
    }
}
