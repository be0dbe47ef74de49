package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.internal.gradual.casts.CastInsertion;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.impl.ReferenceContext;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.eclipse.jdt.internal.compiler.problem.ProblemReporter;
import org.jspecify.annotations.Nullable;

/** Withholds the complaints that are true of a morphing class as ecj sees it, but not of its instances. */
class MorphReporter extends PreviewReporter {
    private final PatternVariables variables;

    /** The declaration in which ecj last checked something. */
    @Nullable
    ReferenceContext latest;

    MorphReporter(ProblemReporter usual, PatternVariables variables) {
        super(usual);
        this.variables = variables;
    }

    @Override
    public void close() {
        latest = referenceContext == null ? latest : referenceContext;
        super.close();
    }

    /** A generated method or the superclass may implement it. Each instantiation is checked for that. */
    @Override
    public void abstractMethodMustBeImplemented(SourceTypeBinding type, MethodBinding method) {
        if (variables.variableSupertypes(ModelTypes.nameOf(type)) == null) {
            super.abstractMethodMustBeImplemented(type, method);
        }
    }

    /** The stand-in has the abstract methods of a bound, but the class that takes its place is concrete. */
    @Override
    public void cannotDireclyInvokeAbstractMethod(ASTNode call, MethodBinding method) {
        if (!(call instanceof MessageSend send
                && send.actualReceiverType instanceof ReferenceBinding superclass
                && ModelTypes.nameOf(superclass).endsWith(MorphingClass.STAND_IN))) {
            super.cannotDireclyInvokeAbstractMethod(call, method);
        }
    }

    @Override
    public void unsafeCast(CastExpression cast, Scope scope) {
        if (CastInsertion.isCast(cast.expression)) {
            return;
        }
        if (!(cast.expression.resolvedType instanceof ReferenceBinding from
                && cast.resolvedType instanceof TypeVariableBinding to
                && inherits(from, to))) {
            super.unsafeCast(cast, scope);
        }
    }

    private boolean inherits(ReferenceBinding type, TypeVariableBinding variable) {
        Set<String> supertypes = variables.variableSupertypes(ModelTypes.nameOf(type));
        TypeVariableBinding[] parameters = type.original().typeVariables();
        TypeBinding[] arguments =
                type instanceof ParameterizedTypeBinding parameterized ? parameterized.arguments : parameters;
        return supertypes != null
                && arguments != null
                && IntStream.range(0, Math.min(parameters.length, arguments.length))
                        .anyMatch(i -> TypeBinding.equalsEquals(arguments[i], variable)
                                && supertypes.contains(new String(parameters[i].sourceName)));
    }
}
