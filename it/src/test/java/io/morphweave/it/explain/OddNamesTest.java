package io.morphweave.it.explain;

import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.explain.Reports.all;
import static io.morphweave.it.explain.Reports.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.DataOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class file allows far more in a name than Java does, and Kotlin's back quotes use that. */
class OddNamesTest {
    private static final List<String> NAMES = List.of(
            "adds 2 + 2 (and more)",
            "say \"hi\" & 'bye' \\",
            "a<!--<script>",
            "b<img src=x onerror=alert(1)>",
            "{{data}} {{script}} $1 %s",
            "line\nbreak \033(B \u202e \ud800",
            "größe \ud83d\ude00");
    private static final String REASON = "</script><b>no</b>";

    @TempDir
    static Path work;

    @BeforeAll
    static void build() throws Exception {
        ClassFile odd = new ClassFile(false, "Odd", null);
        for (String name : NAMES) {
            FieldInfo field = new FieldInfo(odd.getConstPool(), name, "I");
            field.setAccessFlags(AccessFlag.PUBLIC);
            odd.addField(field);
        }
        Path source = Files.writeString(work.resolve("Peek.mj"), """
                aspect Peek {
                  <X> [f] for (int f : X.fields) add int X.copy#f;
                  forbid call void Thread.interrupt() "%s";
                }
                """.formatted(REASON));
        morphweave("compile", "--no-weave", "-d", work.resolve("out"), source).succeeded();
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(work.resolve("out/Odd.class")))) {
            odd.write(out);
        }
    }

    @Test
    void jsonIsAsciiAndKeepsEveryName() {
        String json = explain("json");

        assertThat(json).isASCII();
        assertThat(all(Reports.parse(json), "aspects", "declarations", "matches")
                        .map(match -> text(match.getAsJsonObject("member"), "name")))
                .containsExactlyElementsOf(NAMES);
    }

    @Test
    void textSpellsOutWhatATerminalWouldObey() {
        assertThat(explain("text"))
                .contains("int Odd.copy#line\\u000abreak \\u001b(B \\u202e \\ud800 ", "größe \ud83d\ude00")
                .doesNotContain("\033");
    }

    @Test
    void eachCanBeAskedAbout() {
        List<String> questions = NAMES.stream().map(name -> "--why=Odd." + name).toList();

        JsonObject report = Reports.parse(explain("json", questions));

        assertThat(all(report, "why").map(answer -> text(answer.getAsJsonObject("member"), "name")))
                .containsExactlyElementsOf(NAMES);
    }

    @Test
    void thePageHoldsNamesOnlyAsDataAndAllowsOnlyItsOwnScript() throws NoSuchAlgorithmException {
        String page = explain("html");
        String data = between(page, "<script id=\"data\" type=\"application/json\">", "</script>");
        String script = between(page, "<script>", "</script>");

        assertThat(page).isASCII();
        assertThat(data).doesNotContain("<");
        assertThat(Reports.parse(data).toString()).contains(REASON, "<!--<script>", "{{data}} {{script}} $1 %s");
        assertThat(page.replace(data, "")).doesNotContain("Odd", "Peek", "src=", "href=", "url(");
        assertThat(script).doesNotContain("HTML", "eval(", "document.write");
        assertThat(page)
                .contains("default-src 'none'; style-src " + hash(between(page, "<style>", "</style>"))
                        + "; script-src " + hash(script) + "\"");
    }

    private static String explain(String format, Object... more) {
        Path out = work.resolve("out");
        return morphweave("explain", "--aspects", out, "--format", format, List.of(more), out)
                .succeeded()
                .out();
    }

    private static String between(String text, String start, String end) {
        int from = text.indexOf(start) + start.length();
        return text.substring(from, text.indexOf(end, from));
    }

    private static String hash(String text) throws NoSuchAlgorithmException {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    }
}
