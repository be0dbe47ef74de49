package io.morphweave.weaver.internal.explain.render;

import static io.morphweave.weaver.internal.explain.render.Json.array;
import static io.morphweave.weaver.internal.explain.render.Json.object;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.SourceForm;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.weaver.internal.explain.Finding;
import io.morphweave.weaver.internal.explain.Names;
import io.morphweave.weaver.internal.explain.Report;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a report for programs, as docs/explain.md describes it. A version only ever gains fields. */
public final class JsonReport {
    private static final int VERSION = 1;

    /** Gives each match one line. */
    private static final int BROKEN_LEVELS = 6;

    private JsonReport() {}

    public static void write(Report report, Appendable out) throws IOException {
        Map<String, Object> root = object("version", VERSION, "classes", report.classes());
        root.put("aspects", array(report.aspects(), JsonReport::aspect));
        root.put("why", array(report.answers(), JsonReport::answer));
        root.put("diagnostics", array(report.diagnostics(), JsonReport::diagnostic));
        Json.indented(out, BROKEN_LEVELS).write(root);
        out.append('\n');
    }

    private static Object aspect(Report.OfAspect section) {
        Aspect aspect = section.aspect();
        Map<String, Object> json = object("name", aspect.toString(), "switchable", aspect.isSwitchable());
        json.put("precedes", array(aspect.precedes(), Names::ofClass));
        json.put("declarations", array(section.rules(), JsonReport::declaration));
        return json;
    }

    private static Object declaration(Report.OfRule entry) {
        Declaration declaration = entry.rule().declaration();
        Position position = declaration.position();
        Map<String, Object> json = object("id", Names.idOf(entry.rule()), "kind", kind(declaration));
        json.putAll(object("file", position.file(), "line", position.line()));
        json.putAll(object("pattern", SourceForm.head(entry.rule()), "header", SourceForm.header(declaration)));
        json.putAll(object("reason", declaration.reason(), "extension", entry.isExtension() ? true : null));
        json.put("matches", array(entry.findings(), JsonReport::finding));
        return json;
    }

    private static String kind(Declaration declaration) {
        return (declaration.isForbid() ? "forbid-" : "")
                + declaration.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Object finding(Finding finding) {
        Finding.Added added = finding.added();
        Map<String, Object> json = object("class", Names.ofClass(finding.className()), "text", finding.text());
        json.putAll(object("member", member(finding.member()), "skipped", finding.skipped()));
        if (added != null) {
            json.put("added", object("name", added.name(), "descriptor", added.descriptor()));
        }
        if (finding.release() > 0) {
            json.put("release", finding.release());
        }
        if (!finding.chain().isEmpty()) {
            json.put("advice", array(finding.chain(), Names::idOf));
        }
        if (!finding.sites().isEmpty()) {
            json.put("sites", array(finding.sites(), JsonReport::place));
        }
        return json;
    }

    private static @Nullable Object member(@Nullable Member member) {
        return member == null
                ? null
                : object(
                        "class",
                        Names.ofClass(member.owner()),
                        "name",
                        member.name(),
                        "descriptor",
                        member.descriptor());
    }

    private static Object place(Finding.Place place) {
        Map<String, Object> json = object("class", Names.ofClass(place.className()), "method", place.method());
        json.putAll(object("file", place.file(), "line", place.line() > 0 ? place.line() : null));
        json.putAll(object("reference", place.isReference() ? true : null));
        return json;
    }

    private static Object answer(Report.Answer answer) {
        Map<String, Object> json = object("class", Names.ofClass(answer.className()), "text", answer.text());
        json.putAll(object("member", member(answer.member())));
        json.put("verdicts", array(answer.verdicts(), JsonReport::verdict));
        return json;
    }

    private static Object verdict(Report.Verdict verdict) {
        Map<String, Object> json = object("declaration", Names.idOf(verdict.rule()));
        json.put("matched", verdict.mismatches().isEmpty());
        json.put(
                "failed",
                array(
                        verdict.mismatches(),
                        failed -> object("part", failed.part().label(), "reason", failed.reason())));
        json.put("matches", array(verdict.findings(), JsonReport::finding));
        return json;
    }

    private static Object diagnostic(Diagnostic diagnostic) {
        Position position = diagnostic.position();
        Map<String, Object> json = object("severity", diagnostic.isError() ? "error" : "warning");
        json.putAll(object("code", diagnostic.code().label(), "message", diagnostic.message()));
        if (position != null) {
            json.putAll(object("file", position.file(), "line", position.line()));
        }
        return json;
    }
}
