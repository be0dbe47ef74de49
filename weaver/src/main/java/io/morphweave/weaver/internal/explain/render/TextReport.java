package io.morphweave.weaver.internal.explain.render;

import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.SourceForm;
import io.morphweave.typesystem.internal.match.Mismatch;
import io.morphweave.weaver.internal.explain.Finding;
import io.morphweave.weaver.internal.explain.Report;
import java.io.IOException;
import java.util.List;

/** Writes a report for a terminal and for {@code grep}: the answers if there are questions, else every match. */
public final class TextReport {
    private final Appendable out;

    public TextReport(Appendable out) {
        this.out = out;
    }

    public void write(Report report) throws IOException {
        if (report.answers().isEmpty()) {
            for (Report.OfAspect aspect : report.aspects()) {
                aspect(aspect);
                line(0, "");
            }
            line(0, Phrases.summary(report));
        }
        for (int i = 0; i < report.answers().size(); i++) {
            if (i > 0) {
                line(0, "");
            }
            answer(report.answers().get(i));
        }
    }

    private void aspect(Report.OfAspect section) throws IOException {
        line(0, "aspect " + section.aspect() + bracketed(Phrases.traits(section.aspect())));
        for (Report.OfRule entry : section.rules()) {
            rule(Phrases.position(entry.rule()), entry.rule());
            if (entry.findings().isEmpty()) {
                line(2, Phrases.nothing(entry));
            }
            findings(entry.findings(), 2);
        }
    }

    private void answer(Report.Answer answer) throws IOException {
        line(0, answer.text());
        if (answer.verdicts().isEmpty()) {
            line(1, Phrases.withoutVerdicts());
        }
        for (Report.Verdict verdict : answer.verdicts()) {
            boolean matches = verdict.mismatches().isEmpty();
            rule((matches ? "yes " : "no  ") + Phrases.aspectAndPosition(verdict.rule()), verdict.rule());
            for (Mismatch mismatch : verdict.mismatches()) {
                line(3, mismatch.part().label() + ": " + mismatch.reason());
            }
            if (matches && verdict.findings().isEmpty()) {
                line(3, Phrases.withoutFindings(verdict));
            }
            findings(verdict.findings(), 3);
        }
    }

    private void rule(String label, Rule rule) throws IOException {
        String head = SourceForm.head(rule);
        line(1, label + ": " + (head.isEmpty() ? "" : head + " ") + SourceForm.header(rule.declaration()));
    }

    private void findings(List<Finding> findings, int depth) throws IOException {
        for (Finding finding : findings) {
            line(depth, finding.text() + bracketed(Phrases.remarks(finding)));
            for (Finding.Place place : finding.sites()) {
                line(depth + 1, "at " + Phrases.place(place));
            }
        }
    }

    private static String bracketed(String remarks) {
        return remarks.isEmpty() ? "" : "  [" + remarks + "]";
    }

    private void line(int depth, String text) throws IOException {
        out.append("  ".repeat(depth) + Phrases.printable(text) + System.lineSeparator());
    }
}
