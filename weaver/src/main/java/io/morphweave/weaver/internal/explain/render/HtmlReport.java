package io.morphweave.weaver.internal.explain.render;

import static io.morphweave.weaver.internal.explain.render.Json.array;
import static io.morphweave.weaver.internal.explain.render.Json.object;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.SourceForm;
import io.morphweave.weaver.internal.explain.Finding;
import io.morphweave.weaver.internal.explain.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes a report as one page that needs no other file. Names are never markup: they stand only in a block of data,
 * which the page's script shows as text nodes. The page's policy allows that script and its style, and nothing else.
 */
public final class HtmlReport {
    private static final String DATA = "{{data}}";

    private HtmlReport() {}

    public static void write(Report report, Appendable out) throws IOException {
        String style = resource("page.css");
        String script = resource("page.js");
        String page = resource("page.html")
                .replace("{{policy}}", "default-src 'none'; style-src " + hash(style) + "; script-src " + hash(script))
                .replace("{{style}}", style)
                .replace("{{script}}", script);
        int data = page.indexOf(DATA);
        out.append(page, 0, data);
        Json.embedded(out).write(data(report));
        out.append(page, data + DATA.length(), page.length());
    }

    private static Object data(Report report) {
        Map<String, Object> data = object("summary", Phrases.summary(report));
        data.put("aspects", array(report.aspects(), HtmlReport::aspect));
        data.put("answers", array(report.answers(), HtmlReport::answer));
        List<Diagnostic> errorsFirst = report.diagnostics().stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .toList();
        data.put("diagnostics", array(errorsFirst, HtmlReport::diagnostic));
        return data;
    }

    private static Object diagnostic(Diagnostic diagnostic) {
        return List.of(diagnostic.isError() ? "error" : "warning", text(diagnostic.headline()));
    }

    private static Object aspect(Report.OfAspect section) {
        Map<String, Object> data = object("name", text(section.aspect().toString()));
        data.put("traits", text(Phrases.traits(section.aspect())));
        data.put(
                "rules", array(section.rules(), entry -> rule(entry.rule(), entry.findings(), Phrases.nothing(entry))));
        return data;
    }

    private static Object answer(Report.Answer answer) {
        Map<String, Object> data = object("name", text(answer.text()));
        data.put("traits", answer.verdicts().isEmpty() ? Phrases.withoutVerdicts() : "");
        data.put("rules", array(answer.verdicts(), HtmlReport::verdict));
        return data;
    }

    private static Object verdict(Report.Verdict verdict) {
        Map<String, Object> data = rule(verdict.rule(), verdict.findings(), Phrases.withoutFindings(verdict));
        data.put("position", text(Phrases.aspectAndPosition(verdict.rule())));
        data.put(
                "failed",
                array(verdict.mismatches(), failed -> List.of(failed.part().label(), text(failed.reason()))));
        return data;
    }

    private static Map<String, Object> rule(Rule rule, List<Finding> findings, String ifNone) {
        Map<String, Object> data = object("position", text(Phrases.position(rule)), "none", ifNone);
        data.put("pattern", text(SourceForm.head(rule)));
        data.put("header", text(SourceForm.header(rule.declaration())));
        data.put("rows", array(findings, HtmlReport::row));
        return data;
    }

    /** Rows are most of the page, so they go without field names. */
    private static Object row(Finding finding) {
        return List.of(
                text(finding.text()),
                text(Phrases.remarks(finding)),
                array(finding.sites(), place -> text(Phrases.place(place))),
                finding.skipped() == null ? 0 : 1);
    }

    private static String text(String name) {
        return Phrases.printable(name);
    }

    /** A browser hashes the text after it has made all line ends LF. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
