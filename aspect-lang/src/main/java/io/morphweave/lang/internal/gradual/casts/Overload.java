package io.morphweave.lang.internal.gradual.casts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;

/**
 * One way to pass a call's arguments.
 *
 * @param spreads whether the last ones become the elements of an array
 */
record Overload(MethodBinding method, boolean spreads) {
    /** The ways that fit, by Java's phases: variable arity comes into it only if nothing else does. */
    static List<Overload> fitting(Call call, Typing typing) {
        List<MethodBinding> members = call.members();
        List<Overload> fixed = fitting(call, members, false, typing);
        return fixed.isEmpty() ? fitting(call, members, true, typing) : fixed;
    }

    private static List<Overload> fitting(Call call, List<MethodBinding> members, boolean spreads, Typing typing) {
        return members.stream()
                .sorted(Comparator.comparing(MethodBinding::isVarargs))
                .map(method -> new Overload(method, spreads))
                .filter(overload -> overload.takes(call, typing))
                .toList();
    }

    /** The way of a call that ecj has resolved. */
    static Overload of(MethodBinding method, List<Expression> arguments) {
        TypeBinding last = arguments.get(arguments.size() - 1).resolvedType;
        int count = method.parameters.length;
        return new Overload(
                method,
                method.isVarargs()
                        && (count != arguments.size()
                                || last == null
                                || !last.isCompatibleWith(method.parameters[count - 1])));
    }

    boolean hasArity(int arguments) {
        int count = method.parameters.length;
        return spreads ? method.isVarargs() && arguments >= count - 1 : arguments == count;
    }

    TypeBinding parameter(int index) {
        int last = method.parameters.length - 1;
        return spreads && index >= last
                ? ((ArrayBinding) method.parameters[last]).elementsType()
                : method.parameters[index];
    }

    /** Whether the argument stands alone where either an array or its one element may. */
    boolean isArrayOrElement(int index) {
        return !spreads && method.isVarargs() && index == method.parameters.length - 1;
    }

    private boolean takes(Call call, Typing typing) {
        List<Expression> arguments = call.arguments();
        return hasArity(arguments.size())
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> typing.mayPass(
                                arguments.get(i), parameter(i), call.isOpen(method, parameter(i)), call.scope()));
    }
}
