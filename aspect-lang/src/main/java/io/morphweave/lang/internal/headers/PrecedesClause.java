package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.Fragment;
import io.morphweave.lang.internal.syntax.AspectSyntax;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.Code;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;

/** Resolves the names after {@code precedes}, as Java resolves those of classes. */
final class PrecedesClause {
    private static final String PROBE = "$precedes";

    private PrecedesClause() {}

    static void lower(AspectSyntax aspect, boolean withProbe, Edits edits) {
        if (aspect.precedes().isEmpty()) {
            return;
        }
        int opening = aspect.opening().start();
        List<Fragment> code = new ArrayList<>(List.of(new Fragment(" {", opening)));
        if (withProbe) {
            String before = " static void " + PROBE + "(";
            for (TypeSyntax name : aspect.precedes()) {
                code.add(new Fragment(before, opening));
                name.tokens().forEach(token -> code.add(new Fragment(token.text(), token.start())));
                code.add(new Fragment(" $p" + name.first().start(), opening));
                before = ", ";
            }
            code.add(new Fragment(") {} ", opening));
        }
        edits.replace(aspect.name().end(), aspect.opening().end(), code);
    }

    /** The internal names of those that are aspects. The others are reported. */
    static List<String> resolve(
            String className, AspectSyntax aspect, EcjRun.Unit unit, TargetRules rules, Faults faults) {
        Probe probe =
                aspect.precedes().isEmpty() ? null : Probe.read(className, PROBE, aspect.precedes(), unit, faults);
        if (probe == null) {
            return List.of();
        }
        Set<String> names = new LinkedHashSet<>();
        for (TypeSyntax name : aspect.precedes()) {
            if (!(probe.bindingOf(name) instanceof ReferenceBinding type && rules.isAspect(type))) {
                faults.report(Code.JAVA, name.first(), name + " is not an aspect, so it has no advice to precede");
            } else if (ModelTypes.nameOf(type).equals(className)) {
                faults.report(Code.PRECEDENCE_CYCLE, name.first(), name + " cannot precede itself");
            } else if (!names.add(ModelTypes.nameOf(type))) {
                faults.report(Code.JAVA, name.first(), name + " is written twice");
            }
        }
        return List.copyOf(names);
    }
}
