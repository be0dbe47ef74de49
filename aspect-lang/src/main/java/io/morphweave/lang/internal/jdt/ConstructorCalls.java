package io.morphweave.lang.internal.jdt;

import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ExplicitConstructorCall;
import org.jspecify.annotations.Nullable;

/** Finds the {@code this(...)} or {@code super(...)} of a constructor. */
public final class ConstructorCalls {
    private ConstructorCalls() {}

    /** Written or implied. Ecj leaves one that follows other statements among them. */
    public static @Nullable ExplicitConstructorCall of(ConstructorDeclaration constructor) {
        return Stream.ofNullable(constructor.statements)
                .flatMap(Stream::of)
                .filter(ExplicitConstructorCall.class::isInstance)
                .map(ExplicitConstructorCall.class::cast)
                .findFirst()
                .orElse(constructor.constructorCall);
    }
}
