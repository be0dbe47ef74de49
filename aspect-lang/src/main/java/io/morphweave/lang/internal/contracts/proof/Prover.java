package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.ContractCheck;
import io.morphweave.lang.internal.contracts.Clause;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.contracts.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.Invocation;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.jspecify.annotations.Nullable;

/**
 * Decides which checks must run, and rejects those that must fail and the overrides that break a contract. Ask it while
 * a round settles, about the expressions as the user wrote them.
 */
public final class Prover {
    private final Headers headers;
    private final Refinements refinements;
    private final Removal removal;
    private final boolean seesAllSources;
    private final Ledger ledger = new Ledger();
    private final Map<Invocation, Calls.Call> calls = new HashMap<>();
    private final Map<CompilationUnitDeclaration, LoweredText> texts = new HashMap<>();
    private @Nullable Set<String> exposed;
    private Trust trust;
    private boolean hasSettled;

    /** @param seesAllSources false if another compiler adds classes to the same packages */
    public Prover(Headers headers, Removal removal, boolean seesAllSources) {
        this.headers = headers;
        this.refinements = headers.refinements();
        this.removal = removal;
        this.seesAllSources = seesAllSources;
        this.trust = new Trust(refinements, name -> false);
    }

    /** Gives the predicates their terms. Once a round has settled, checks may be wrapped around their parts. */
    public void observe() {
        for (Clause clause : hasSettled ? List.<Clause>of() : refinements.clauses()) {
            Clause.Resolved resolved = clause.resolved();
            if (resolved != null) {
                clause.setTerm(PredicateTerms.of(resolved.predicate(), resolved.value(), resolved.parameters())
                        .stored());
            }
        }
    }

    /** Judges the calls and overrides. It comes before the questions about this run. */
    public void settle(EcjRun run) {
        trust = new Trust(refinements, this::staysInSight);
        calls.clear();
        texts.clear();
        for (EcjRun.Unit unit : run.units()) {
            SourceFile file = unit.text().file();
            texts.put(unit.ast(), unit.text());
            if (file.isMorphweave() && headers.hasCheckableBodies(file)) {
                Calls.in(unit, refinements).forEach(this::judge);
                ledger.reject(Overrides.check(unit, refinements));
            }
        }
        hasSettled = true;
    }

    /**
     * Whether a value must be checked on its way into a local, a field or a result.
     *
     * @param value null if no expression has it, as in {@code n++} or a for-each loop
     * @param subject what has the refined type, such as {@code the field size}
     */
    public boolean isNeeded(
            @Nullable Expression value, Refined target, BlockScope scope, Position position, String subject) {
        Verdict verdict = Verdict.OPEN;
        LoweredText text = texts.get(scope.referenceCompilationUnit());
        if (value != null && text != null) {
            Values values = new Values(trust, List.of(value), scope, text.toSource(value.sourceStart));
            verdict = values.decide(value, target);
        }
        return !conclude(position, subject, target, verdict);
    }

    /** Whether the check of an argument may be skipped. If so it is listed as removed, so the caller must skip it. */
    public boolean removes(Invocation node, int index) {
        Calls.Call call = calls.get(node);
        Refined refined =
                call == null ? null : call.signature().parameter(index).own();
        return call != null
                && refined != null
                && conclude(
                        call.positionOf(index),
                        Subjects.argument(call.method(), index),
                        refined,
                        call.decide(trust, index, refined));
    }

    /** By file and position. */
    public List<ContractCheck> checks() {
        return ledger.checks();
    }

    public List<Diagnostic> errors() {
        return ledger.errors();
    }

    private void judge(Calls.Call call) {
        calls.put(call.node(), call);
        for (int i = 0; i < call.method().parameters.length; i++) {
            Refined refined = call.signature().parameter(i).own();
            if (refined != null) {
                ledger.keep(
                        call.positionOf(i),
                        Subjects.argument(call.method(), i),
                        refined,
                        call.decide(trust, i, refined));
            }
        }
    }

    private boolean conclude(Position position, String subject, Refined refined, Verdict verdict) {
        boolean isRemoved = verdict == Verdict.HOLDS && removal == Removal.ON;
        if (isRemoved) {
            ledger.remove(position, subject, refined);
        } else {
            ledger.keep(position, subject, refined, verdict);
        }
        return isRemoved;
    }

    private boolean staysInSight(String method) {
        if (exposed == null) {
            exposed = ExposedMethods.in(headers.syntax());
        }
        return seesAllSources && !exposed.contains(method);
    }
}
