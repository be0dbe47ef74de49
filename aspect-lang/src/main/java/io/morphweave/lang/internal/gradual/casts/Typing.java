package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.typesystem.internal.gradual.Consistency;
import io.morphweave.typesystem.internal.model.Type;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.ConditionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FunctionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Invocation;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ProblemMethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.jspecify.annotations.Nullable;

/** The gradual typing of the expressions of one round. */
record Typing(Round round) {
    /** The expressions of which a choice gives one; any other expression is its own result. */
    static List<Expression> resultsOf(Expression value) {
        Stream<Expression> branches;
        if (value instanceof ConditionalExpression choice) {
            branches = Stream.of(choice.valueIfTrue, choice.valueIfFalse);
        } else if (value instanceof SwitchExpression choice) {
            branches = Dyn.resultsOf(choice).stream();
        } else {
            return List.of(value);
        }
        return branches.flatMap(branch -> resultsOf(branch).stream()).toList();
    }

    /** Ecj gives no type to a generic call that does not suit its context, but the method still has a result. */
    static @Nullable TypeBinding typeOf(Expression value) {
        TypeBinding type = value.resolvedType;
        if (type != null && !type.isPolyType()) {
            return type;
        }
        if (!(value instanceof Invocation call) || !Call.infers(value)) {
            return null;
        }
        MethodBinding method =
                call.binding() instanceof ProblemMethodBinding problem ? problem.closestMatch : call.binding();
        return method == null ? null : method.isConstructor() ? method.declaringClass : method.returnType;
    }

    /** Whether Java rejects the conversion, but a checked cast makes it. */
    boolean needsCast(@Nullable TypeBinding from, TypeBinding to, Scope scope) {
        if (from == null || !(Dyn.occursIn(from) || Dyn.occursIn(to)) || from.isCompatibleWith(to, scope)) {
            return false;
        }
        Type source = round.typeOf(from.uncapture(scope));
        Type target = round.typeOf(to);
        return !from.isBaseType()
                && source != null
                && target != null
                && (Dyn.is(from) || Consistency.isSubtype(round.universe(), source, target));
    }

    /** @param isOpen whether only the erasure of the parameter's type is known */
    boolean mayPass(Expression argument, TypeBinding parameter, boolean isOpen, BlockScope scope) {
        return resultsOf(argument).stream().allMatch(value -> mayPassOne(value, parameter, isOpen, scope));
    }

    private boolean mayPassOne(Expression value, TypeBinding parameter, boolean isOpen, BlockScope scope) {
        if (value instanceof FunctionalExpression) {
            MethodBinding function =
                    parameter instanceof ReferenceBinding type ? type.getSingleAbstractMethod(scope, true) : null;
            return (function != null && function.isValidBinding())
                    ? !(value instanceof LambdaExpression lambda)
                            || lambda.arguments.length == function.parameters.length
                    : isOpen && parameter.isTypeVariable();
        }
        if (Dyn.is(value) || CastText.isCall(value)) {
            return true;
        }
        if (value instanceof MessageSend send
                && Call.infers(send)
                && send.binding.original().returnType instanceof TypeVariableBinding result
                && result.declaringElement instanceof MethodBinding) {
            return true;
        }
        TypeBinding type = typeOf(value);
        if (type == null) {
            return false;
        }
        return (isOpen || Call.infers(value))
                ? converts(raw(type, scope), raw(parameter, scope), scope)
                : converts(type, parameter, scope) || needsCast(type, parameter, scope);
    }

    static boolean converts(TypeBinding from, TypeBinding to, Scope scope) {
        return from.isCompatibleWith(to, scope) || scope.isBoxingCompatibleWith(from, to);
    }

    static TypeBinding raw(TypeBinding type, Scope scope) {
        return scope.environment().convertToRawType(type.erasure(), false);
    }
}
