package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.IntersectionSite;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.bytecode.PoolConstant.Bootstrap;
import io.morphweave.weaver.internal.bytecode.PoolConstant.Handle;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ConstPool;
import org.jspecify.annotations.Nullable;

/** Creates lambdas whose bodies are static methods of the host. */
final class Lambdas {
    private static final Handle METAFACTORY = new Handle(
            ConstPool.REF_invokeStatic,
            Instruction.Indy.LAMBDA_FACTORY,
            "metafactory",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;Ljava/lang/invoke/MethodType;"
                    + "Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/CallSite;",
            false);

    private static final Handle ALTERNATIVE = new Handle(
            ConstPool.REF_invokeStatic,
            Instruction.Indy.LAMBDA_FACTORY,
            IntersectionSite.FACTORY,
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;[Ljava/lang/Object;)"
                    + "Ljava/lang/invoke/CallSite;",
            false);

    private Lambdas() {}

    /** Implements an interface's only method by a method of the same descriptor. */
    static Instruction.Indy over(Host host, String body, String descriptor, String type, String method) {
        PoolConstant erased = new PoolConstant.MethodType(descriptor);
        return new Instruction.Indy(
                method,
                "()" + type,
                new Bootstrap(METAFACTORY, List.of(erased, handle(host, body, descriptor), erased)));
    }

    /** The same as one from {@link #over}, but serialisable. */
    static Instruction.Indy serialisable(Instruction.Indy creation) {
        List<PoolConstant> arguments = new ArrayList<>(creation.bootstrap().arguments());
        arguments.add(new PoolConstant.Literal(LambdaMetafactory.FLAG_SERIALIZABLE));
        return new Instruction.Indy(creation.name(), creation.descriptor(), new Bootstrap(ALTERNATIVE, arguments));
    }

    /**
     * Copies a lambda's body to the host, and returns the instruction that creates the copy.
     *
     * @param captured the shapes of what it captures, which stay unboxed and spread
     */
    static Instruction.Indy copy(
            Attempt attempt, Instruction.Indy creation, Template lambda, List<Shape> captured, @Nullable Round round) {
        List<Shape> parameters = new ArrayList<>(captured);
        for (String own :
                lambda.parameters().subList(captured.size(), lambda.parameters().size())) {
            parameters.add(Shape.of(own));
        }
        OptionalTypes optional = attempt.host().optionalTypes();
        parameters.replaceAll(optional::erase);
        String result = optional.erase(Descriptors.result(lambda.descriptor()));
        String name = attempt.host()
                .freshName(
                        SourceNames.lambdaStem(attempt.host(), attempt.subject().match()));
        String descriptor = Descriptors.method(Shape.flatten(parameters), result);
        attempt.add(new Attempt.Helper(
                name, descriptor, Copier.copy(attempt, lambda, Entry.ofStatic(parameters, result), round)));
        List<PoolConstant> arguments = new ArrayList<>(creation.bootstrap().arguments());
        arguments.set(Instruction.Indy.BODY_ARGUMENT, handle(attempt.host(), name, descriptor));
        return new Instruction.Indy(
                creation.name(),
                Descriptors.method(
                        Shape.flatten(parameters.subList(0, captured.size())),
                        Descriptors.result(creation.descriptor())),
                new Bootstrap(creation.bootstrap().method(), arguments));
    }

    private static Handle handle(Host host, String name, String descriptor) {
        return new Handle(
                ConstPool.REF_invokeStatic,
                host.name(),
                name,
                descriptor,
                host.definition().isInterface());
    }
}
