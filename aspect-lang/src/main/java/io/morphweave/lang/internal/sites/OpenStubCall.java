package io.morphweave.lang.internal.sites;

import java.util.Arrays;
import java.util.function.Function;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.impl.Constant;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** {@code Site7.at(receiver)}, whose type is that of a stub which is chosen once the receiver is resolved. */
final class OpenStubCall extends MessageSend {
    private final Function<Expression, @Nullable ReferenceBinding> stubs;

    /** @param stubs gives null to keep the stub that the text names */
    OpenStubCall(MessageSend parsed, Function<Expression, @Nullable ReferenceBinding> stubs) {
        this.stubs = stubs;
        receiver = parsed.receiver;
        selector = parsed.selector;
        arguments = parsed.arguments;
        nameSourcePosition = parsed.nameSourcePosition;
        sourceStart = parsed.sourceStart;
        sourceEnd = parsed.sourceEnd;
        bits = parsed.bits;
    }

    @Override
    public @Nullable TypeBinding resolveType(BlockScope scope) {
        TypeBinding written = super.resolveType(scope);
        ReferenceBinding stub = written == null ? null : stubs.apply(arguments[0]);
        MethodBinding at = stub == null ? null : methodOf(stub, scope);
        if (at == null || !at.isValidBinding()) {
            return written;
        }
        // The code of this run is thrown away, but ecj checks the types on its stack as it writes it.
        valueCast = at.returnType;
        resolvedType = at.returnType.capture(scope, sourceStart, sourceEnd);
        return resolvedType;
    }

    /** The arguments cannot be resolved twice, so names of their types stand in for them. */
    private @Nullable MethodBinding methodOf(ReferenceBinding stub, BlockScope scope) {
        TypeBinding[] types =
                Arrays.stream(arguments).map(argument -> argument.resolvedType).toArray(TypeBinding[]::new);
        MessageSend call = new MessageSend();
        call.receiver = receiver;
        call.selector = selector;
        call.arguments = Arrays.stream(types).map(this::valueOf).toArray(Expression[]::new);
        return scope.getMethod(stub, selector, types, call);
    }

    private Expression valueOf(TypeBinding type) {
        Expression value = new SingleNameReference(selector, nameSourcePosition);
        value.resolvedType = type;
        value.constant = Constant.NotAConstant;
        return value;
    }
}
