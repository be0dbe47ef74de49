package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.AdvisedMethod;
import io.morphweave.typesystem.internal.plan.ClassPlan;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Objections;
import io.morphweave.weaver.internal.driver.DryRun;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads off what the weaver's plan does to the members of one class. */
final class Survey {
    private final int release;
    private final List<Finding> findings = new ArrayList<>();

    private Survey(int release) {
        this.release = release;
    }

    static List<Finding> of(DryRun.View view, ClassDef target, List<Rule> rules, Objections objections) {
        Survey survey = new Survey(view.release());
        survey.read(view.planner().plan(target));
        for (Rule rule : rules) {
            if (!rule.declaration().kind().isAtSites()
                    && !isParameterized(rule)
                    && view.planner().isWovenWith(rule, target)) {
                objections
                        .skipped(rule, target)
                        .forEach(skip -> survey.add(skip.match(), null, List.of(), skip.reason()));
            }
        }
        return survey.findings;
    }

    static boolean isParameterized(Rule rule) {
        return Targets.isParameterized(rule.block(), rule.declaration().target());
    }

    static List<Rule> chainOf(List<Match> advice) {
        Map<String, Rule> rules = new LinkedHashMap<>();
        advice.forEach(match -> rules.put(Names.idOf(match.rule()), match.rule()));
        return List.copyOf(rules.values());
    }

    private void read(ClassPlan plan) {
        for (AdvisedMethod method : plan.advised()) {
            List<Rule> chain = chainOf(method.advice());
            method.advice().forEach(match -> add(match, null, chain, null));
        }
        for (AddedMethod method : plan.methods()) {
            add(method.match(), new Finding.Added(method.name(), method.descriptor()), List.of(), null);
        }
        for (AddedField field : plan.fields()) {
            add(field.match(), new Finding.Added(field.name(), field.type().descriptor()), List.of(), null);
        }
        plan.interfaces().forEach(added -> add(added.match(), null, List.of(), null));
        // The plan has them as they run, which is from the inside out.
        List<Rule> chain = new ArrayList<>(chainOf(plan.after()));
        Collections.reverse(chain);
        plan.after().forEach(match -> add(match, null, chain, null));
    }

    private void add(Match match, Finding.@Nullable Added added, List<Rule> chain, @Nullable String skipped) {
        String name = match.target().name();
        findings.add(new Finding(
                match.rule(), name, release, Names.of(name, match), match.member(), added, chain, List.of(), skipped));
    }
}
