package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Routine;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.RefinedSyntax;
import java.util.Map;

/** Dead code that has each predicate once, in the scope where it is written, so that ecj resolves it even if nothing checks it. */
final class Samples {
    private Samples() {}

    static Snippet of(Contract contract) {
        Snippet code = Snippet.EMPTY;
        for (Refined refined : contract.all()) {
            RefinedSyntax type = refined.inline();
            if (type != null) {
                code = code.plus(" if (false) { final ")
                        .plus(Snippet.quoting(
                                type.baseSpan().start(), type.baseSpan().end()))
                        .plus(" " + refined.variable(ContractNames.SAMPLE) + " = " + ContractNames.CHECKS + ".any();")
                        .plus(" final boolean " + ContractNames.SAMPLE
                                + type.span().start() + " = ")
                        .plus(Refined.predicate(type, ContractNames.SAMPLE, Map.of()))
                        .plus("; } ");
            }
        }
        return code;
    }

    static Snippet of(Routine routine) {
        return routine.signature().all().stream().map(Samples::of).reduce(Snippet.EMPTY, Snippet::plus);
    }

    static boolean isNeeded(Routine routine) {
        return !Uses.inlineIn(routine.signature().all()).isEmpty();
    }
}
