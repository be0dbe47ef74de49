package io.morphweave.it.sources;

import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.sources.Programs.resultOf;
import static io.morphweave.it.sources.Programs.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One program, as different editors save it. */
class SavedFormsTest {
    private static final String SOURCE = """
            // Grüße
            aspect Echo {
            \t<X> [m]
            \tfor (public String m() : X.methods) // déjà vu
            \tadd String X.tiré#m() {
            \t\treturn nameof(m) + " € " + this.m();
            \t}
            }
            public class Main {
            \tpublic String naïve() { return \"""
            \t\tcafé
            \t\t\"""; }
            \tpublic static Object result() { return new Main().tiré#naïve() + new Error().getStackTrace()[0].getLineNumber(); }
            }
            """;
    private static final String RESULT = "naïve € café\n13";

    @TempDir
    Path work;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, CRLF",
        "UTF-8, false, CR",
        "UTF-8, true, LF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "UTF-16LE, false, LF",
        "UTF-16BE, false, CR",
        "UTF-32LE, true, LF"
    })
    void unicodeNeedsNoOption(Charset charset, boolean isMarked, String lineEnd) throws Exception {
        String text = (isMarked ? "\uFEFF" : "")
                + SOURCE.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));

        assertThat(run(save(text, charset))).isEqualTo(RESULT);
    }

    @Test
    void aLegacyEncodingMustBeNamed() throws Exception {
        Path file = save(SOURCE, Charset.forName("windows-1252"));

        assertThat(morphweave("check", file).exitedWith(1).err())
                .contains("Main.mj:1:6: error[bad-input]", "not valid UTF-8", "0xFC", "--encoding");
        assertThat(morphweave("check", "--encoding", "US-ASCII", file)
                        .exitedWith(1)
                        .err())
                .contains("not valid US-ASCII");
        assertThat(morphweave("check", "--encoding", "klingon", file)
                        .exitedWith(2)
                        .err())
                .contains("no encoding 'klingon'");
        assertThat(run("--encoding", "windows-1252", file)).isEqualTo(RESULT);
    }

    @Test
    void aByteOrderMarkWinsOverTheOption() throws Exception {
        assertThat(run("--encoding", "windows-1252", save("\uFEFF" + SOURCE, StandardCharsets.UTF_8)))
                .isEqualTo(RESULT);
    }

    @Test
    void namesWhatAnEditorDoesNotShow() throws IOException {
        assertThat(errorsIn(SOURCE.replace("add String", "add\u00A0String"))).contains("U+00A0 (NO-BREAK SPACE)");
        assertThat(errorsIn("switchable\u00A0aspect A {}")).contains("U+00A0 (NO-BREAK SPACE)");
        assertThat(errorsIn("public\u00A0aspect A {}")).contains("U+00A0 (NO-BREAK SPACE)");
        assertThat(errorsIn(SOURCE.replace("return new", "return\u00A0new"))).contains("U+00A0 (NO-BREAK SPACE)");
        assertThat(errorsIn(SOURCE.replace("String naïve", "String nai\u0308ve")))
                .contains("combining accent");
    }

    @Test
    void refusesAFilePastTheSizeLimit() throws IOException {
        assertThat(errorsIn(" ".repeat((16 << 20) + 1))).contains("error[too-large]", "Main.mj", "16 MiB");
    }

    @Test
    void takesNestingUpToTheLimit() throws Exception {
        String program = "public class Main { public static Object result() { return %s1%s; } }";

        assertThat(run(save(program.formatted("Math.abs(".repeat(254), ")".repeat(254)), StandardCharsets.UTF_8)))
                .isEqualTo("1");
        assertThat(errorsIn(program.formatted("(".repeat(255), ")".repeat(255))))
                .contains("Main.mj:1:314: error[too-large]", "256");
    }

    @Test
    void refusesAChainThatNoStackHolds() throws IOException {
        assertThat(errorsIn("class Main { String s = \"\"" + ".trim()".repeat(200_000) + "; }"))
                .contains("error[too-large]");
    }

    private String errorsIn(String source) throws IOException {
        return morphweave("check", save(source, StandardCharsets.UTF_8))
                .exitedWith(1)
                .err();
    }

    private Path save(String text, Charset charset) throws IOException {
        return Files.write(write(work.resolve("my sources/Main.mj"), ""), text.getBytes(charset));
    }

    private String run(Object... arguments) throws Exception {
        Path out = work.resolve("my classes");
        morphweave("compile", "-d", out, List.of(arguments)).succeeded();
        return resultOf(out);
    }
}
