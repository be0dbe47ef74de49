package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.sites.SourceTypes;
import io.morphweave.lang.internal.sites.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FunctionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Invocation;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Casts the arguments of calls. Where Java finds a method with {@code dyn} taken as {@code Object}, that one stays. */
record Arguments(Casting casting) {
    void convert(Call call) {
        if (casting.hasError(call.start(), call.start())
                || isInvalid(call.invocation().binding())) {
            resolve(call);
        } else if (call.invocation().binding() != null) {
            refine(call, Overload.of(call.invocation().binding(), call.arguments()));
        }
    }

    private static boolean isInvalid(@Nullable MethodBinding method) {
        return method != null && !method.isValidBinding();
    }

    private void refine(Call call, Overload chosen) {
        List<Expression> arguments = call.arguments();
        // With an argument in error, the method is only ecj's guess.
        if (!chosen.hasArity(arguments.size()) || arguments.stream().anyMatch(each -> each.resolvedType == null)) {
            return;
        }
        for (int i = 0; i < arguments.size(); i++) {
            for (Expression result : Typing.resultsOf(arguments.get(i))) {
                casting.refine(result, chosen.parameter(i), chosen.isArrayOrElement(i), call.scope());
            }
        }
    }

    private void resolve(Call call) {
        List<Overload> fitting = Overload.fitting(call, casting.typing());
        List<Expression> arguments = call.arguments();
        if (fitting.isEmpty()) {
            explainFunctions(call);
            return;
        }
        Overload first = fitting.get(0);
        boolean isOpenToDoubt = IntStream.range(0, arguments.size())
                .filter(i -> Dyn.is(arguments.get(i)))
                .anyMatch(i -> fitting.stream()
                        .anyMatch(other -> TypeBinding.notEquals(
                                other.parameter(i).erasure(), first.parameter(i).erasure())));
        if (isOpenToDoubt) {
            new LateChoice(casting, call, fitting.stream().map(Overload::method).toList()).convert();
            return;
        }
        for (int i = 0; i < arguments.size(); i++) {
            pass(call, first, i);
        }
    }

    private void pass(Call call, Overload overload, int index) {
        Expression argument = call.arguments().get(index);
        TypeBinding parameter = overload.parameter(index);
        boolean isOpen = call.isOpen(overload.method(), parameter);
        if (overload.isArrayOrElement(index) && Dyn.is(argument) && !isOpen && casting.isWritten(argument)) {
            Span span = casting.spanOf(argument);
            casting.insertions().cast(span, casting.targets().calling("toArguments", parameter, span, call.scope()));
        } else if (isOpen) {
            boolean isElement = overload.isArrayOrElement(index) && Dyn.is(argument);
            loosen(argument, isElement ? ((ArrayBinding) parameter).elementsType() : parameter, call.scope());
        } else if (casting.isWritten(argument)
                && !Dyn.is(argument)
                && !Call.infers(argument)
                && casting.typing().needsCast(argument.resolvedType, parameter, call.scope())) {
            // A cast that took any type would suit overloads that this argument does not.
            Span span = casting.spanOf(argument);
            String method = SourceTypes.forCast(parameter)
                    .map(type -> "<" + type + ">to")
                    .orElse("to");
            casting.insertions().cast(span, casting.targets().calling(method, parameter, span, call.scope()));
        } else {
            convertMisfit(argument, parameter, call.scope());
        }
    }

    /** A generic call's arguments are cast before its result is: {@code List.of(d)} then checks its element. */
    void convertMisfit(Expression value, TypeBinding target, BlockScope scope) {
        int before = casting.insertions().count();
        if (!Dyn.is(value)) {
            loosenInside(value, scope);
        }
        if (casting.insertions().count() == before) {
            casting.convert(value, target, scope);
        }
    }

    /** Lets inference choose the type of each value that has {@code dyn} in its own. */
    private void loosen(Expression argument, TypeBinding parameter, BlockScope scope) {
        for (Expression result : Typing.resultsOf(argument)) {
            if (Call.infers(result)) {
                loosenInside(result, scope);
            } else if (!(result instanceof FunctionalExpression) && Dyn.occursIn(result.resolvedType)) {
                casting.cast(result, parameter.erasure(), scope);
            }
        }
    }

    /** Does that for the arguments of a generic call whose result does not suit its context. */
    private void loosenInside(Expression value, BlockScope scope) {
        for (Expression result : Typing.resultsOf(value)) {
            if (Call.infers(result)
                    && !CastText.isCall(result)
                    && !casting.insertions().has(Insertions.Kind.VALUE, casting.spanOf(result))
                    && result instanceof Invocation inner
                    && inner.arguments() != null) {
                Call call = new Call(inner, scope);
                Overload.fitting(call, casting.typing()).stream()
                        .limit(1)
                        .forEach(overload -> loosenOpen(call, overload));
            }
        }
    }

    private void loosenOpen(Call call, Overload overload) {
        for (int i = 0; i < call.arguments().size(); i++) {
            if (call.isOpen(overload.method(), overload.parameter(i))) {
                pass(call, overload, i);
            }
        }
    }

    private void explainFunctions(Call call) {
        List<Expression> arguments = call.arguments();
        for (MethodBinding method : call.members()) {
            for (int i = 0; method.parameters.length == arguments.size() && i < arguments.size(); i++) {
                if (arguments.get(i) instanceof FunctionalExpression function && Dyn.is(method.parameters[i])) {
                    casting.rejectFunction(function, call.start());
                }
            }
        }
    }
}
