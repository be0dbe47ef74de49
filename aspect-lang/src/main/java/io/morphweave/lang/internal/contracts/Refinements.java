package io.morphweave.lang.internal.contracts;

import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.Landmarks;
import io.morphweave.lang.internal.syntax.RefinedSyntax;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.lookup.BinaryTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;
import org.jspecify.annotations.Nullable;

/** The refined types of a compilation, and of the class files that it uses. */
public final class Refinements {
    private record Spot(SourceFile file, int offset) {}

    private final List<Routine> routines = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Map<Spot, Clause> clauses = new LinkedHashMap<>();
    private final Map<SourceFile, Landmarks> landmarks = new HashMap<>();
    private final Map<String, Contract> addedFields = new HashMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private final IdentityHashMap<MethodBinding, Routine> routineBindings = new IdentityHashMap<>();
    private final IdentityHashMap<VariableBinding, Variable> variableBindings = new IdentityHashMap<>();
    private final IdentityHashMap<MethodBinding, Signature> stored = new IdentityHashMap<>();

    public List<Routine> routines() {
        return routines;
    }

    /** The locals and fields of the source that have a contract. */
    public List<Variable> variables() {
        return variables;
    }

    /** Each predicate that is written in the source. */
    public List<Clause> clauses() {
        return List.copyOf(clauses.values());
    }

    /** Takes a binding of the latest round. */
    public Signature of(MethodBinding method) {
        Routine routine = routineOf(method);
        if (routine != null) {
            return routine.signature();
        }
        return method.original().declaringClass instanceof BinaryTypeBinding
                ? stored.computeIfAbsent(method.original(), StoredSignatures::read)
                : Signature.NONE;
    }

    /** Takes a binding of the latest round. */
    public Contract of(VariableBinding variable) {
        Variable declared = variableOf(variable);
        if (declared != null) {
            return declared.contract();
        }
        if (!(variable instanceof FieldBinding field
                && field.original().declaringClass instanceof BinaryTypeBinding owner)) {
            return Contract.NONE;
        }
        String name = ModelTypes.nameOf(owner);
        if (InstanceNames.instanceAround(name) == null) {
            return checkedBy(owner, ContractNames.checkOf(owner, field.name));
        }
        ReferenceBinding pattern = patternOf(owner);
        FieldBinding written = pattern == null ? null : pattern.getField(field.name, true);
        return written == null ? Contract.NONE : of(written);
    }

    /** The contract of the field that a declaration of the aspect adds. */
    public Contract ofAddedField(ReferenceBinding aspect, int declaration) {
        return aspect instanceof BinaryTypeBinding
                ? checkedBy(aspect, ContractNames.checkOf(aspect.sourceName, declaration))
                : addedFields.getOrDefault(ModelTypes.nameOf(aspect) + " " + declaration, Contract.NONE);
    }

    public void addField(String aspect, int declaration, Contract contract) {
        addedFields.put(aspect + " " + declaration, contract);
    }

    private Contract checkedBy(ReferenceBinding owner, String method) {
        MethodBinding[] checks = owner.getMethods(method.toCharArray());
        return checks.length == 1 ? of(checks[0]).parameter(0) : Contract.NONE;
    }

    /** The class that an instance of a morphing class, or a class in one, is a copy of. */
    private static @Nullable ReferenceBinding patternOf(ReferenceBinding copy) {
        String name = ModelTypes.nameOf(copy);
        if (InstanceNames.isInstance(name)) {
            return copy.fPackage.environment.getType(
                    CharOperation.splitOn('/', InstanceNames.patternOf(name).toCharArray()));
        }
        ReferenceBinding outer = copy.enclosingType() == null ? null : patternOf(copy.enclosingType());
        return outer == null ? null : outer.getMemberType(copy.sourceName);
    }

    /** Null unless the method is in the source and has a contract. */
    public @Nullable Routine routineOf(MethodBinding method) {
        return routineBindings.get(method.original());
    }

    /** Null unless the variable is in the source and has a contract, or is a parameter beside one. */
    public @Nullable Variable variableOf(VariableBinding variable) {
        return variableBindings.get(variable instanceof FieldBinding field ? field.original() : variable);
    }

    /** Takes a {@code .mj} file whose bodies can be checked. */
    public Landmarks landmarksOf(SourceFile file) {
        return Objects.requireNonNull(landmarks.get(file));
    }

    public void add(SourceFile file, Landmarks marks) {
        landmarks.put(file, marks);
    }

    public Clause newClause(SourceFile file, RefinedSyntax type) {
        return clauses.computeIfAbsent(new Spot(file, type.span().start()), key -> new Clause(type));
    }

    public void reject(Diagnostic error) {
        errors.add(error);
    }

    List<Diagnostic> errors() {
        return errors;
    }

    @Nullable
    Clause clauseAt(SourceFile file, int offset) {
        return clauses.get(new Spot(file, offset));
    }

    boolean hasClauses(SourceFile file) {
        return clauses.keySet().stream().anyMatch(spot -> spot.file().equals(file));
    }

    /** Forgets the bindings of the round before. */
    void unbind() {
        routineBindings.clear();
        variableBindings.clear();
        stored.clear();
    }

    void bind(MethodBinding binding, Routine routine) {
        routineBindings.put(binding, routine);
    }

    void bind(VariableBinding binding, Variable variable) {
        variableBindings.put(binding, variable);
    }
}
