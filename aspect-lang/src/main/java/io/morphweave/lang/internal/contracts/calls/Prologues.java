package io.morphweave.lang.internal.contracts.calls;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Routine;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.runtime.internal.contracts.Blame;
import io.morphweave.runtime.internal.contracts.Marks;
import java.util.List;

/** Writes the checks of parameters at the top of each body, between marks by which sealing cuts them out. */
final class Prologues implements Rewrite {
    static final String MARKS = Marks.class.getName();

    private final List<Routine> routines;
    private final FunctionFlows functions;

    Prologues(List<Routine> routines, FunctionFlows functions) {
        this.routines = routines;
        this.functions = functions;
    }

    @Override
    public void lower(Edits edits) {
        for (Routine routine : routines) {
            if (routine.hasBody()
                    && routine.parameters().stream()
                            .anyMatch(each -> !each.contract().isPlain())) {
                edits.open(
                        routine.entry(), checks(routine).plus(guards(routine)).plus(end(routine)));
            }
        }
    }

    static Snippet checks(Routine routine) {
        Snippet code = Snippet.EMPTY;
        for (int i = 0; i < routine.parameters().size(); i++) {
            Variable parameter = routine.parameters().get(i);
            Refined own = parameter.contract().own();
            if (own != null) {
                String failure = "throw %s.violation(%s, %s, %s.caller(), %s);"
                        .formatted(
                                ContractNames.CHECKS,
                                parameter.name(),
                                ContractNames.literal(own.text()),
                                Blame.class.getName(),
                                ContractNames.position(parameter.file(), parameter.offset()));
                code = code.plus(mark(String.valueOf(i))).plus(own.guard(parameter.type(), parameter.name(), failure));
            }
        }
        return code;
    }

    /** A template is copied whole, so it has no other way in. */
    static String end(Routine routine) {
        return mark(Marks.END + (routine.declaration() == null ? ContractHash.of(routine.signature()) : ""));
    }

    private Snippet guards(Routine routine) {
        Snippet code = Snippet.of(mark(Marks.GUARDS));
        for (Variable parameter : routine.parameters()) {
            Snippet contract = functions.ofParameter(parameter);
            if (contract != null) {
                code = code.plus(MARKS + ".<java.lang.Object>rebind(")
                        .plus(contract)
                        .plus(".fromCaller(" + parameter.name() + "), " + parameter.name() + ");");
            }
        }
        return code;
    }

    private static String mark(String part) {
        return " " + MARKS + ".part(\"" + part + "\"); ";
    }
}
