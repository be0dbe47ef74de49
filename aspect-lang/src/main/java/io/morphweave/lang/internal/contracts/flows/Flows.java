package io.morphweave.lang.internal.contracts.flows;

import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Routine;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.contracts.proof.Prover;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Findings;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.jspecify.annotations.Nullable;

/** The checks of one file. Each is decided once, when all types are known and before it is written. */
public final class Flows implements Rewrite {
    private final SourceFile file;
    private final Refinements refinements;
    private final Prover prover;
    private final Findings findings;
    private final Set<List<Object>> decided = new HashSet<>();
    private final List<Consumer<Edits>> checks = new ArrayList<>();
    private final Set<Variable> withSpare = new LinkedHashSet<>();
    private final Map<Routine, Results> results = new LinkedHashMap<>();

    /** Java refuses these until they are lowered. */
    private final List<Span> dynUpdates = new ArrayList<>();

    /** An error is clearer in the code as it was written, and a check's casts could hide it. */
    private boolean isCorrect;

    public Flows(SourceFile file, Refinements refinements, Prover prover, Findings findings) {
        this.findings = findings;
        this.file = file;
        this.refinements = refinements;
        this.prover = prover;
    }

    /** Whether the left side of an assignment is a refined variable, whose updates are lowered here. */
    public static boolean isRefined(Expression left, Refinements refinements) {
        Destination variable = Destination.of(left);
        return variable != null && refinements.of(variable.binding()).own() != null;
    }

    @Override
    public void settle(Round round) {
        for (EcjRun.Unit unit : round.run().units()) {
            if (unit.text().file().equals(file)) {
                unit.ast()
                        .traverse(
                                new FlowFinder(
                                        unit.text(), refinements, this, site -> findings.operationOf(site, round)),
                                unit.ast().scope,
                                false);
                isCorrect |= unit.problems().stream()
                        .noneMatch(problem ->
                                problem.isError() && !isInDynUpdate(unit.text().toSource(problem.getSourceStart())));
            }
        }
    }

    @Override
    public void lower(Edits edits) {
        if (isCorrect) {
            withSpare.forEach(variable -> Locals.declareSpare(variable, edits));
            results.values().forEach(each -> each.lower(edits));
            checks.forEach(check -> check.accept(edits));
        }
    }

    /** Whether the flow at this offset is new, and may fail. The value is null where no expression stands for it. */
    boolean isNeeded(int offset, @Nullable Expression value, Refined target, BlockScope scope, String subject) {
        return decided.add(List.of(offset, subject))
                && prover.isNeeded(value, target, scope, file.position(offset), subject);
    }

    void add(Consumer<Edits> check) {
        checks.add(check);
    }

    void addDynUpdate(Span update) {
        dynUpdates.add(update);
    }

    private boolean isInDynUpdate(int offset) {
        return dynUpdates.stream().anyMatch(update -> update.start() <= offset && offset < update.end());
    }

    void needSpare(Variable variable) {
        withSpare.add(variable);
    }

    Results resultsOf(Routine routine, Refined target) {
        return results.computeIfAbsent(routine, key -> new Results(routine, target));
    }
}
