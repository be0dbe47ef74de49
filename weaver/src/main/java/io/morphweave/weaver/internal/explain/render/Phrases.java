package io.morphweave.weaver.internal.explain.render;

import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.weaver.internal.explain.Finding;
import io.morphweave.weaver.internal.explain.Names;
import io.morphweave.weaver.internal.explain.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The words that the text and the page share. */
final class Phrases {
    private Phrases() {}

    static String position(Rule rule) {
        Position position = rule.declaration().position();
        return position.file() + ":" + position.line();
    }

    /** Where no heading names the aspect. Most files do. */
    static String aspectAndPosition(Rule rule) {
        String aspect = rule.aspect().toString();
        String simple = aspect.substring(aspect.lastIndexOf('.') + 1);
        return (rule.declaration().position().file().equals(simple + ".mj") ? "" : simple + " in ") + position(rule);
    }

    static String traits(Aspect aspect) {
        List<String> traits = new ArrayList<>();
        if (aspect.isSwitchable()) {
            traits.add("switchable");
        }
        if (!aspect.precedes().isEmpty()) {
            traits.add("precedes " + Names.ofClass(String.join(", ", aspect.precedes())));
        }
        return String.join(", ", traits);
    }

    /** What stands in the place of findings where there are none. */
    static String nothing(Report.OfRule entry) {
        return entry.isExtension() ? "an extension method, which no class of the inputs calls" : "matches nothing";
    }

    /** What there is to say of a finding besides its name; perhaps nothing. */
    static String remarks(Finding finding) {
        List<String> remarks = new ArrayList<>();
        Declaration declaration = finding.rule().declaration();
        if (finding.member() != null
                && (declaration.isAdd() || declaration.kind().isOnClass())) {
            remarks.add("for " + finding.member());
        }
        if (finding.chain().size() > 1) {
            remarks.add("advice " + finding.order() + " of " + finding.chain().size());
        }
        if (isExtension(finding)) {
            remarks.add("extension");
        }
        if (finding.release() > 0) {
            remarks.add("release " + finding.release());
        }
        if (finding.skipped() != null) {
            remarks.add("skipped: " + finding.skipped());
        }
        return Names.readable(String.join("; ", remarks));
    }

    static boolean isExtension(Finding finding) {
        return finding.rule().declaration().isAdd() && !finding.sites().isEmpty();
    }

    /** As in a stack trace. */
    static String place(Finding.Place place) {
        String file = Objects.requireNonNullElse(place.file(), "Unknown Source");
        return Names.shown(place.className()) + (place.method() == null ? "" : "." + place.method()) + "(" + file
                + (place.line() > 0 ? ":" + place.line() : "") + ")"
                + (place.isReference() ? ", a method reference" : "");
    }

    static String withoutFindings(Report.Verdict verdict) {
        return verdict.rule().declaration().isAdd()
                ? "it fits as an extension method, but no class of the inputs calls that"
                : "it fits, but woven code has no such site";
    }

    static String withoutVerdicts() {
        return "no declaration is about this kind of member";
    }

    static String summary(Report report) {
        List<Report.OfRule> rules = report.aspects().stream()
                .flatMap(aspect -> aspect.rules().stream())
                .toList();
        long idle = rules.stream()
                .filter(rule -> !rule.isExtension() && rule.findings().isEmpty())
                .count();
        return count(report.classes(), "class", "classes") + ", "
                + count(report.aspects().size(), "aspect", "aspects") + ", "
                + count(rules.size(), "declaration", "declarations")
                + (idle == 0 ? "" : ", of which " + count(idle, "matches", "match") + " nothing");
    }

    /** Spells out what would break a line, steer a terminal or reorder the text around it. */
    static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            switch (Character.getType(point)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR ->
                    Character.toString(point).chars().forEach(unit -> out.append("\\u%04x".formatted(unit)));
                default -> out.appendCodePoint(point);
            }
        });
        return out.toString();
    }

    private static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
