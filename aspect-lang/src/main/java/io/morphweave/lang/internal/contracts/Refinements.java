package io.morphweave.lang.internal.contracts;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;
import org.jspecify.annotations.Nullable;

/** The refined types of a compilation, and of the class files that it uses. */
public final class Refinements {
    private final List<Routine> routines = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Clause> clauses = new ArrayList<>();
    private final IdentityHashMap<MethodBinding, Routine> routineBindings = new IdentityHashMap<>();
    private final IdentityHashMap<VariableBinding, Variable> variableBindings = new IdentityHashMap<>();

    public List<Routine> routines() {
        return routines;
    }

    /** The locals and fields of the source that have a contract. */
    public List<Variable> variables() {
        return variables;
    }

    /** Each predicate that is written in the source. */
    public List<Clause> clauses() {
        return clauses;
    }

    /** Takes a binding of the latest round. */
    public Signature of(MethodBinding method) {
        Routine routine = routineOf(method);
        return routine != null ? routine.signature() : Signature.NONE;
    }

    /** Takes a binding of the latest round. */
    public Contract of(VariableBinding variable) {
        Variable declared = variableOf(variable);
        return declared != null ? declared.contract() : Contract.NONE;
    }

    /** Null unless the method is in the source and has a contract. */
    public @Nullable Routine routineOf(MethodBinding method) {
        return routineBindings.get(method.original());
    }

    /** Null unless the variable is in the source and has a contract, or is a parameter beside one. */
    public @Nullable Variable variableOf(VariableBinding variable) {
        return variableBindings.get(variable instanceof FieldBinding field ? field.original() : variable);
    }
}
