package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Mismatch;
import io.morphweave.typesystem.internal.match.Mismatch.Part;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.MemberReference;
import io.morphweave.typesystem.internal.plan.Objections;
import io.morphweave.typesystem.internal.plan.ReferencePlan;
import io.morphweave.weaver.internal.driver.DryRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gives each declaration's verdict on one subject. The plan says what matches; only the reasons are worked out. */
final class Inquiry {
    private final Subject subject;
    private final ClassDef holder;
    private final DryRun.View view;
    private final Objections objections;

    Inquiry(Subject subject, Objections objections) {
        this.subject = subject;
        this.holder = subject.holder();
        this.view = subject.view();
        this.objections = objections;
    }

    Report.Answer answer(List<Report.OfRule> rules) {
        Member member = subject.member();
        List<Report.Verdict> verdicts = new ArrayList<>();
        for (Report.OfRule entry : rules) {
            Declaration.Kind kind = entry.rule().declaration().kind();
            Range range = entry.rule().block().range();
            if (member == null && (!subject.isConstructor() || kind == Declaration.Kind.AFTER)) {
                verdicts.add(onClass(entry));
            } else if (member != null && range != null && range.pattern().kind() == member.kind()) {
                verdicts.add(kind.isAtSites() ? onReference(entry, member) : onMember(entry, range, member));
            }
            if (member != null) {
                inLoops(entry, member).ifPresent(verdicts::add);
            }
        }
        return new Report.Answer(holder.name(), member, subject.text(), verdicts);
    }

    private Report.Verdict onClass(Report.OfRule entry) {
        Rule rule = entry.rule();
        List<Finding> findings = among(entry, this::isInHolder);
        if (!findings.isEmpty()) {
            return verdict(rule, findings);
        }
        List<Mismatch> mismatches = objections.toClass(rule, holder);
        if (!mismatches.isEmpty() || entry.isExtension()) {
            return new Report.Verdict(rule, mismatches, List.of());
        }
        if (rule.declaration().kind().isAtSites()) {
            return refusal(rule, Part.RANGE, "the class fits, but no woven code names a member of it that does");
        }
        return view.weaves(holder.name())
                        && rule.block().range() != null
                        && objections.matches(rule, holder).isEmpty()
                ? refusal(rule, Part.RANGE, "the class fits, but no member does; ask about one")
                : leftOut(rule);
    }

    private Report.Verdict onMember(Report.OfRule entry, Range range, Member member) {
        Rule rule = entry.rule();
        boolean isOwn = range.owner().equals(rule.declaration().target());
        List<Finding> findings = among(
                entry,
                finding -> finding.member() != null
                        && finding.member().isSameDeclaration(member)
                        && (!isOwn || isInHolder(finding)));
        List<Mismatch> mismatches = objections.toMember(rule, holder, member);
        if (!findings.isEmpty() && (isOwn || mismatches.isEmpty())) {
            return verdict(rule, findings);
        }
        if (!mismatches.isEmpty() || entry.isExtension()) {
            return new Report.Verdict(rule, mismatches, List.of());
        }
        String forwarded =
                view.weaves(holder.name()) ? view.planner().forwarders().reason(rule, holder, member) : null;
        if (forwarded != null) {
            return refusal(rule, Part.EXEMPT, forwarded);
        }
        return isOwn ? leftOut(rule) : refusal(rule, Part.TARGET, "the member fits, but no woven class takes it");
    }

    /** A round that wildcards rule out shows nowhere else. */
    private Optional<Report.Verdict> inLoops(Report.OfRule entry, Member member) {
        Rule rule = entry.rule();
        if (rule.aspect().sites().stream().noneMatch(site -> site.operation() instanceof Operation.Loop)) {
            return Optional.empty();
        }
        return among(entry, finding -> finding.skipped() == null).stream()
                .flatMap(finding -> Stream.ofNullable(view.universe().find(finding.className()))
                        .flatMap(target -> objections.toRound(rule, target, finding.member(), member).stream()))
                .findFirst()
                .map(mismatch -> new Report.Verdict(rule, List.of(mismatch), List.of()));
    }

    private Report.Verdict onReference(Report.OfRule entry, Member member) {
        Rule rule = entry.rule();
        MemberReference reference =
                new MemberReference(rule.declaration().kind(), holder.name(), member.name(), member.descriptor());
        ReferencePlan plan = view.planner().plan(reference);
        Match match = Stream.concat(plan.advice().stream(), plan.forbidding().stream())
                .filter(candidate -> candidate.rule().isSame(rule))
                .findFirst()
                .orElse(null);
        if (match == null) {
            String forwarded = view.planner().forwarders().reason(rule, holder, member);
            return forwarded != null
                    ? refusal(rule, Part.EXEMPT, forwarded)
                    : new Report.Verdict(rule, objections.toReference(rule, holder, member, reference), List.of());
        }
        Member matched = Objects.requireNonNull(match.member());
        Predicate<Finding> reaches = finding -> finding.member() != null
                && (finding.member().isSameDeclaration(matched)
                        || finding.member().isSameDeclaration(member))
                && view.universe().isSubclass(finding.className(), holder.name());
        return new Report.Verdict(rule, List.of(), among(entry, reaches));
    }

    /** The pattern fits, and yet the plan has nothing. */
    private Report.Verdict leftOut(Rule rule) {
        Declaration declaration = rule.declaration();
        if (!view.weaves(holder.name())) {
            boolean isInput = view.inputs().contains(holder.name());
            return refusal(
                    rule, Part.EXCLUDED, holder + (isInput ? " is excluded from the weave" : " is not an input"));
        }
        if (view.planner().isWoven(holder) && !view.planner().isWovenWith(rule, holder)) {
            return refusal(rule, Part.EXCLUDED, holder + " is woven with other aspects only");
        }
        if (declaration.kind() == Declaration.Kind.AFTER) {
            return refusal(rule, Part.EXEMPT, "an interface has no constructor");
        }
        return refusal(
                rule,
                Part.INHERITED,
                declaration.kind() == Declaration.Kind.ADD_INTERFACE
                        ? "it has the interface already"
                        : "it inherits the added member from a supertype");
    }

    private static Report.Verdict verdict(Rule rule, List<Finding> findings) {
        List<Finding> served =
                findings.stream().filter(finding -> finding.skipped() == null).toList();
        return served.isEmpty()
                ? refusal(
                        rule,
                        Part.SKIPPED,
                        Objects.requireNonNull(findings.get(0).skipped()))
                : new Report.Verdict(rule, List.of(), served);
    }

    private static Report.Verdict refusal(Rule rule, Part part, String reason) {
        return new Report.Verdict(rule, List.of(new Mismatch(part, reason)), List.of());
    }

    private boolean isInHolder(Finding finding) {
        return finding.className().equals(holder.name());
    }

    private static List<Finding> among(Report.OfRule entry, Predicate<Finding> test) {
        return entry.findings().stream().filter(test).toList();
    }
}
