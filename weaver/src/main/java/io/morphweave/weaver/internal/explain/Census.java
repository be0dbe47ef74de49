package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.plan.Objections;
import io.morphweave.typesystem.internal.plan.Precedence;
import io.morphweave.weaver.internal.driver.DryRun;
import io.morphweave.weaver.internal.driver.Job;
import io.morphweave.weaver.internal.rewrite.Undo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the report of a job: weaves it without writing, and gathers what each declaration did. */
public final class Census {
    private final List<Aspect> aspects;
    private final List<Rule> rules;
    private final DryRun run;
    private final List<DryRun.View> views;
    private final Map<Integer, Objections> objections = new HashMap<>();

    public Census(Job job, List<Aspect> aspects) {
        this.run = new DryRun(job);
        this.views = run.views();
        // A plan knows more of the sites than the descriptors say.
        Map<String, Aspect> byName = new HashMap<>();
        views.get(0).planner().aspects().forEach(aspect -> byName.put(aspect.name(), aspect));
        List<Aspect> planned = aspects.stream()
                .map(aspect -> byName.getOrDefault(aspect.name(), aspect))
                .toList();
        this.aspects = Precedence.order(planned);
        this.rules =
                this.aspects.stream().flatMap(aspect -> aspect.rules().stream()).toList();
        views.forEach(view -> objections.put(view.release(), new Objections(view.universe(), planned)));
    }

    /**
     * Weaves, and reports.
     *
     * @param questions the classes and members to give each declaration's verdict on
     * @param known what was found before weaving
     */
    public Report take(List<String> questions, List<Diagnostic> known) {
        List<Subject> subjects = questions.stream()
                .flatMap(question -> new Subjects(views).named(question).stream())
                .toList();
        List<Seen> classes = run.run(this::survey);
        List<Diagnostic> diagnostics = diagnostics(known, classes);
        Map<String, List<Finding>> byRule = Gathering.byRule(
                classes.stream().flatMap(seen -> seen.findings().stream()).toList());
        List<Report.OfAspect> sections = new ArrayList<>();
        for (Aspect aspect : aspects) {
            sections.add(new Report.OfAspect(
                    aspect,
                    aspect.rules().stream()
                            .map(rule -> new Report.OfRule(
                                    rule, isExtension(rule), byRule.getOrDefault(Names.idOf(rule), List.of())))
                            .toList()));
        }
        List<Report.OfRule> all =
                sections.stream().flatMap(section -> section.rules().stream()).toList();
        List<Report.Answer> answers = subjects.stream()
                .map(subject -> new Inquiry(subject, objectionsIn(subject.view())).answer(all))
                .toList();
        return new Report(classes.size(), sections, answers, diagnostics);
    }

    private Seen survey(DryRun.Outcome outcome) {
        DryRun.View view = outcome.view();
        ClassDef definition = outcome.definition();
        List<Diagnostic> diagnostics = new ArrayList<>(outcome.woven().diagnostics());
        List<Finding> findings = new ArrayList<>();
        boolean isStale = false;
        try {
            if (view.isTarget().test(definition.name())) {
                findings.addAll(Survey.of(view, definition, rules, objectionsIn(view)));
            }
            byte[] given = outcome.given().read();
            isStale = outcome.woven().changed() && Undo.read(definition.name(), given) != null;
            byte[] original = original(definition, given, view, diagnostics);
            if (original != null) {
                findings.addAll(new SiteSurvey(view, definition, original).run());
            }
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        return new Seen(definition.toString(), findings, diagnostics, isStale);
    }

    private static byte @Nullable [] original(
            ClassDef definition, byte[] given, DryRun.View view, List<Diagnostic> diagnostics) {
        try {
            return Undo.unwoven(definition.name(), given);
        } catch (DiagnosticException changed) {
            if (view.planner().mayAdviseCodeOf(definition)) {
                String message = changed.diagnostic().message() + ", so its sites are not listed";
                diagnostics.add(Diagnostic.warning(Code.ALREADY_WOVEN, null, message));
            }
            return null;
        }
    }

    private List<Diagnostic> diagnostics(List<Diagnostic> known, List<Seen> classes) {
        List<Diagnostic> all = new ArrayList<>(known);
        classes.forEach(seen -> all.addAll(seen.diagnostics()));
        all.addAll(run.gaps());
        List<String> stale =
                classes.stream().filter(Seen::isStale).map(Seen::name).sorted().toList();
        if (!stale.isEmpty()) {
            String others = stale.size() == 1 ? " was" : " and " + (stale.size() - 1) + " more were";
            all.add(Diagnostic.warning(Code.ALREADY_WOVEN, null, stale.get(0) + others + " woven differently")
                    .withNote("the aspects, the options or the version of morphweave were not the same")
                    .withNote("the report shows what weaving with these aspects and options gives"));
        }
        Map<String, Diagnostic> distinct = new LinkedHashMap<>();
        all.forEach(diagnostic -> distinct.putIfAbsent(diagnostic.headline(), diagnostic));
        return List.copyOf(distinct.values());
    }

    private boolean isExtension(Rule rule) {
        Declaration declaration = rule.declaration();
        boolean isOutside = declaration.target() instanceof ClassType fixed
                && views.stream().noneMatch(view -> {
                    ClassDef target = view.universe().find(fixed.name());
                    return target == null || view.planner().isWovenWith(rule, target);
                });
        return declaration.kind() == Declaration.Kind.ADD_METHOD && (isOutside || Survey.isParameterized(rule));
    }

    private Objections objectionsIn(DryRun.View view) {
        return Objects.requireNonNull(objections.get(view.release()));
    }

    /** @param isStale whether the class was given woven, and this weave would change it */
    private record Seen(String name, List<Finding> findings, List<Diagnostic> diagnostics, boolean isStale) {}
}
