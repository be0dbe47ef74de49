package io.morphweave.lang.internal.contracts;

import io.morphweave.lang.internal.contracts.calls.CallContracts;
import io.morphweave.lang.internal.contracts.flows.Flows;
import io.morphweave.lang.internal.contracts.proof.Prover;
import io.morphweave.lang.internal.sites.Findings;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The rewrites that check contracts. They come before all others, so their statements are the first in a body. */
public final class ContractPhase {
    private final Refinements refinements;
    private final Prover prover;
    private final List<CallContracts> calls = new ArrayList<>();

    public ContractPhase(Refinements refinements, Prover prover) {
        this.prover = prover;
        this.refinements = refinements;
    }

    /** Runs before any rewrite sees the round. */
    public void begin(Round round) {
        refinements.unbind();
        round.run().units().forEach(unit -> Binder.bind(unit, refinements));
    }

    /** The rewrites of one {@code .mj} file. Even one that has no refined type may use those of others. */
    public List<Rewrite> rewritesOf(SourceFile file, Findings findings) {
        CallContracts ofFile = new CallContracts(file, refinements, prover);
        calls.add(ofFile);
        List<Rewrite> rewrites = new ArrayList<>(ofFile.rewrites());
        rewrites.add(new Flows(file, refinements, prover, findings));
        return rewrites;
    }

    public List<Diagnostic> errors() {
        return Stream.concat(refinements.errors().stream(), calls.stream().flatMap(each -> each.errors().stream()))
                .toList();
    }
}
