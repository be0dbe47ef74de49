package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Routine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Says which refined types can be relied on in one round: those that no unchecked value can reach. */
final class Trust {
    private final Refinements refinements;
    private final Predicate<String> staysInSight;
    private final Map<CompilationUnitDeclaration, Set<Binding>> assigned = new HashMap<>();
    private final Map<TypeDeclaration, Boolean> builtInPrivate = new HashMap<>();

    /** @param staysInSight whether each override of a package-private method of this name obeys the override rule */
    Trust(Refinements refinements, Predicate<String> staysInSight) {
        this.refinements = refinements;
        this.staysInSight = staysInSight;
    }

    /** Whether the variable has one value all its life. */
    boolean isStable(LocalVariableBinding variable) {
        return variable.declaringScope != null
                && !assigned.computeIfAbsent(variable.declaringScope.referenceCompilationUnit(), Assignments::in)
                        .contains(variable);
    }

    @Nullable
    Refined local(LocalVariableBinding variable, int sourceOffset) {
        return contractOf(variable, sourceOffset).own();
    }

    /** A function in a variable is wrapped, so that each of its results is checked. */
    @Nullable
    Refined functionResult(MessageSend call, BlockScope scope, int sourceOffset) {
        if (!(call.receiver instanceof SingleNameReference name
                && name.binding instanceof LocalVariableBinding function)) {
            return null;
        }
        Map<Integer, Refined> arguments = contractOf(function, sourceOffset).arguments();
        TypeBinding generic = function.type.original();
        MethodBinding method = arguments.isEmpty() ? null : generic.getSingleAbstractMethod(scope, false);
        return method != null && method.isValidBinding() && method.original().equals(call.binding.original())
                ? arguments.get(List.<TypeBinding>of(generic.typeVariables()).indexOf(method.returnType))
                : null;
    }

    /** A parameter is checked on entry, which is after the call of another constructor. */
    private Contract contractOf(LocalVariableBinding variable, int sourceOffset) {
        MethodBinding method = variable.isParameter() ? variable.getEnclosingMethod() : null;
        Routine routine = method == null ? null : refinements.routineOf(method);
        return routine != null && sourceOffset < routine.entry() ? Contract.NONE : refinements.of(variable);
    }

    /** Plain Java may write any other field unchecked. This one may still hold its default. */
    @Nullable
    Refined field(FieldBinding field) {
        return field.isFinal() || field.isPrivate()
                ? Accessors.contractOf(field, refinements).own()
                : null;
    }

    /** Whether code in this scope can't see the field's default value. */
    boolean isInitialised(FieldBinding field, BlockScope reader) {
        if (field.isStatic()
                || !(field.declaringClass.erasure() instanceof SourceTypeBinding owner)
                || owner.scope == null) {
            return false;
        }
        FieldDeclaration declaration = field.original().sourceField();
        boolean isBuilding = reader.namedMethodScope().isInsideInitializerOrConstructor()
                && TypeBinding.equalsEquals(reader.enclosingSourceType(), owner);
        return (field.isFinal() || (declaration != null && declaration.initialization != null))
                && !isBuilding
                && builtInPrivate.computeIfAbsent(owner.scope.referenceContext, Construction::isPrivate);
    }

    /** An override in plain Java, or a lambda, returns unchecked. */
    @Nullable
    Refined result(MessageSend call) {
        MethodBinding method = call.binding;
        Refined result = refinements.of(method).result().own();
        if (result == null || method.isNative()) {
            return null;
        }
        boolean isExact = method.isStatic()
                || method.isPrivate()
                || method.isFinal()
                || method.declaringClass.isFinal()
                || call.receiver.isSuper();
        boolean isClosed = method.isDefault()
                && refinements.routineOf(method) != null
                && staysInSight.test(new String(method.selector));
        return isExact || isClosed ? result : null;
    }
}
