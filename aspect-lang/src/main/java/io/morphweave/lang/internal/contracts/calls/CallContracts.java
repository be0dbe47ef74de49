package io.morphweave.lang.internal.contracts.calls;

import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Routine;
import io.morphweave.lang.internal.contracts.proof.Prover;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Diagnostic;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.Expression;

/** The rewrites of one file for refined parameters and function contracts. */
public final class CallContracts {
    private final FunctionContracts contracts;
    private final List<Rewrite> rewrites;

    public CallContracts(SourceFile file, Refinements refinements, Prover prover) {
        this.contracts = new FunctionContracts(file);
        FunctionFlows functions = new FunctionFlows(file, refinements, contracts);
        List<Routine> routines = refinements.routines().stream()
                .filter(routine -> routine.file().equals(file))
                .toList();
        this.rewrites = List.of(
                new Prologues(routines, functions),
                functions,
                new StandIns(file, refinements),
                new Arguments(file, refinements, prover));
    }

    /** The first of them must open a body before any other does. */
    public List<Rewrite> rewrites() {
        return rewrites;
    }

    public List<Diagnostic> errors() {
        return contracts.errors();
    }

    static EcjRun.Unit unitOf(Round round, SourceFile file) {
        return round.run().units().stream()
                .filter(unit -> unit.text().file().equals(file))
                .findFirst()
                .orElseThrow();
    }

    static Span spanOf(Expression value, LoweredText text) {
        return new Span(text.toSource(value.sourceStart), text.toSourceEnd(value.sourceEnd));
    }
}
