package io.morphweave.lang.internal.contracts.flows;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Routine;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks the results of one body. A return leaves the body by a break, so that the check sees none of its locals, comes
 * after its finally blocks, and is out of reach of its catch clauses.
 */
final class Results {
    private static final String RESULT = ContractNames.LOCAL + "$$result";
    private static final String LABEL = ContractNames.LOCAL + "$$body";
    private static final String AT_ENTRY = ContractNames.LOCAL + "00$";

    private record Return(Token keyword, Token semicolon) {}

    private final Routine routine;
    private final Refined target;
    private final List<Return> returns = new ArrayList<>();

    Results(Routine routine, Refined target) {
        this.routine = routine;
        this.target = target;
    }

    void add(Token keyword, Token semicolon) {
        returns.add(new Return(keyword, semicolon));
    }

    void lower(Edits edits) {
        Map<String, String> saved = new HashMap<>();
        Snippet start = Snippet.EMPTY;
        for (Variable parameter : routine.parameters()) {
            if (target.inline() != null
                    && target.inline().freeNames().stream().anyMatch(name -> name.is(parameter.name()))) {
                saved.put(parameter.name(), AT_ENTRY);
                String name = parameter.name().replace('#', '$');
                start = start.plus(" final ").plus(parameter.type()).plus(" " + AT_ENTRY + name + " = " + name + ";");
            }
        }
        edits.open(
                routine.entry(),
                start.plus(" ")
                        .plus(routine.resultType())
                        .plus(" " + RESULT + "; java.lang.String " + ContractNames.POSITION + "; " + LABEL
                                + ": if (true) { "));
        for (Return each : returns) {
            String position =
                    ContractNames.position(routine.file(), each.keyword().start());
            edits.replace(each.keyword().start(), each.keyword().end(), "{ " + RESULT + " = ");
            edits.replace(
                    each.semicolon().start(),
                    each.semicolon().end(),
                    "; " + ContractNames.POSITION + " = " + position + "; break " + LABEL + "; }");
        }
        String failure = Locals.failure(RESULT, target, ContractNames.POSITION) + ";";
        edits.open(
                routine.exit(),
                Snippet.of("}")
                        .plus(target.guard(routine.resultType(), RESULT, failure, saved))
                        .plus("return " + RESULT + "; "));
    }
}
