package io.morphweave.lang.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.lang.internal.source.SourceFile;
import org.junit.jupiter.api.Test;

class LexerTest {
    private static Lexer.Result lex(String text) {
        return Lexer.lex(new SourceFile("A.mj", text));
    }

    @Test
    void aHashJoinsIdentifiersOnly() {
        Lexer.Result result = lex("x.out#in#m # a#1");
        assertThat(result.tokens())
                .extracting(Token::text)
                .containsExactly("x", ".", "out#in#m", "#", "a", "#", "1", "");
        assertThat(result.tokens().get(2).prefix()).isEqualTo("out#in#");
        assertThat(result.hashes()).containsExactly(new Span(5, 6), new Span(8, 9));
    }

    @Test
    void commentsAndLiteralsHideWhatTheyHold() {
        Lexer.Result result = lex("/* a#b */ \"c#d\\\"{\" '\\'' '\"' // e#f\n\"\"\"\n g#h \\\"\"\" }\"\"\" z");
        assertThat(result.hashes()).isEmpty();
        assertThat(result.tokens())
                .filteredOn(token -> token.kind() != Token.Kind.LITERAL)
                .extracting(Token::text)
                .containsExactly("z", "");
    }

    @Test
    void unicodeEscapesCountFirst() {
        Lexer.Result result = lex("a\\uu0023b // \\u000a c \"\\\\u0022\"");
        assertThat(result.tokens()).extracting(Token::text).containsExactly("a#b", "c", "\"\\\\u0022\"", "");
        assertThat(result.hashes()).containsExactly(new Span(1, 8));
    }

    @Test
    void whatIsNeverClosedIsReportedWhereItStarts() {
        assertThatThrownBy(() -> lex("a /* b")).hasMessage("A.mj:1:3: error[syntax]: this comment is never closed");
        assertThatThrownBy(() -> lex("a \"b\nc\"")).hasMessage("A.mj:1:3: error[syntax]: this literal is never closed");
        assertThatThrownBy(() -> lex("\"\"\"\nb\\")).hasMessageContaining("text block is never closed");
        assertThatThrownBy(() -> lex("\\u12")).hasMessageContaining("four hexadecimal digits");
    }
}
