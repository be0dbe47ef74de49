package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.PoolConstant.Bootstrap;
import io.morphweave.weaver.internal.bytecode.PoolConstant.Handle;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instruction that makes a lambda with several interfaces.
 *
 * @param interfaces the functional one, then the others
 * @param instantiated the descriptor of the lambda's method, with its type arguments filled in
 */
public record IntersectionSite(Instruction.Indy indy, List<String> interfaces, String instantiated) {
    public static final String FACTORY = "altMetafactory";
    public static final int FLAGS_ARGUMENT = 3;

    static final String RUNTIME_FACTORY = "io/morphweave/runtime/internal/Intersections";

    /** Null for any other instruction. */
    public static @Nullable IntersectionSite of(Instruction.Indy indy) {
        List<PoolConstant> arguments = indy.bootstrap().arguments();
        int count = (number(arguments, FLAGS_ARGUMENT) & LambdaMetafactory.FLAG_MARKERS) == 0
                ? 0
                : number(arguments, FLAGS_ARGUMENT + 1);
        if (count <= 0
                || indy.lambdaBody() == null
                || !(arguments.get(Instruction.Indy.INSTANTIATED_TYPE_ARGUMENT)
                        instanceof PoolConstant.MethodType type)) {
            return null;
        }
        List<String> interfaces = new ArrayList<>();
        interfaces.add(Descriptors.internalName(Descriptors.result(indy.descriptor())));
        for (int i = FLAGS_ARGUMENT + 2; i < arguments.size() && interfaces.size() <= count; i++) {
            if (arguments.get(i) instanceof PoolConstant.ClassRef marker) {
                interfaces.add(marker.name());
            }
        }
        return new IntersectionSite(indy, interfaces, type.descriptor());
    }

    /** The same instruction, linked by the runtime, with these arguments after its own. */
    public Instruction.Indy redirected(List<PoolConstant> methods) {
        List<PoolConstant> arguments = new ArrayList<>(indy.bootstrap().arguments());
        arguments.addAll(methods);
        Handle factory = moved(indy.bootstrap().method(), RUNTIME_FACTORY, "bootstrap");
        return new Instruction.Indy(indy.name(), indy.descriptor(), new Bootstrap(factory, arguments));
    }

    /** Takes back a redirection, so that code from a woven class, such as an aspect's, reads as it was compiled. */
    static Bootstrap asWritten(Bootstrap bootstrap) {
        List<PoolConstant> arguments = new ArrayList<>();
        for (PoolConstant argument : bootstrap.arguments()) {
            if (argument instanceof PoolConstant.Literal literal && literal.value() instanceof String) {
                break;
            }
            arguments.add(argument);
        }
        return new Bootstrap(moved(bootstrap.method(), Instruction.Indy.LAMBDA_FACTORY, FACTORY), arguments);
    }

    private static Handle moved(Handle factory, String owner, String name) {
        return new Handle(factory.kind(), owner, name, factory.descriptor(), false);
    }

    private static int number(List<PoolConstant> arguments, int index) {
        return index < arguments.size()
                        && arguments.get(index) instanceof PoolConstant.Literal literal
                        && literal.value() instanceof Integer number
                ? number
                : 0;
    }
}
