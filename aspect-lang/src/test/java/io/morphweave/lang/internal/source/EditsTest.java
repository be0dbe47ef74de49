package io.morphweave.lang.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static Edits editsOf(String text) {
        return new Edits(new SourceFile("A.mj", text));
    }

    @Test
    void aReplacementKeepsItsLineBreaks() {
        Edits edits = editsOf("a one\r\ntwo\nthree z");
        edits.replace(2, 16, "X");
        assertThat(edits.apply().text()).isEqualTo("a X\r\n\n z");
    }

    @Test
    void wrappersAtOneOffsetNest() {
        Edits edits = editsOf("ab");
        edits.open(0, "[");
        edits.close(1, "]");
        edits.open(0, "(");
        edits.close(1, ")");
        edits.replace(1, 2, "B");
        edits.open(1, "<");
        assertThat(edits.apply().text()).isEqualTo("[(a)]<B");
    }

    @Test
    void anEditInsideAReplacedRangeIsVoidAndTheLaterOfTwoCounts() {
        Edits edits = editsOf("x.pre#m();");
        edits.replace(5, 6, "$");
        edits.replace(2, 7, "first");
        edits.replace(2, 7, "second");
        assertThat(edits.apply().text()).isEqualTo("x.second();");
    }

    @Test
    void aCopyIsIndependent() {
        Edits edits = editsOf("a");
        edits.copy().open(0, "!");
        assertThat(edits.apply().text()).isEqualTo("a");
    }

    @Test
    void offsetsMapBothWays() {
        Edits edits = editsOf("ab cd ef");
        edits.replace(3, 5, List.of(new Fragment("long", 4), new Fragment("er", 3)));
        LoweredText text = edits.apply();
        assertThat(IntStream.range(0, text.text().length()).map(text::toSource))
                .containsExactly(0, 1, 2, 4, 4, 4, 4, 3, 3, 5, 6, 7);
        assertThat(text.toLowered(6)).isEqualTo(text.text().indexOf("ef"));
        assertThat(text.isGenerated(3)).isTrue();
        assertThat(text.isGenerated(9)).isFalse();
    }

    @Test
    void editsThatCrossOrAddLinesAreRefused() {
        Edits edits = editsOf("abcd");
        edits.replace(0, 2, "");
        edits.replace(1, 3, "");
        assertThatThrownBy(edits::apply).hasMessageContaining("overlap");
        assertThatThrownBy(() -> edits.open(0, "a\nb")).hasMessageContaining("line numbers");
    }
}
