package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.util.Optional;

/** Shows that a class and its subclass agree on what an add's types mean (Kusano and Kamada, section 4.2). */
final class StableSignature {
    private StableSignature() {}

    static Optional<Diagnostic> check(Rule rule) {
        Declaration declaration = rule.declaration();
        if (!declaration.isAdd()
                || !(declaration.target() instanceof TypeVar target)
                || !mentions(declaration.signature(), target)) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.error(
                        Code.OVERRIDE_CONFLICT,
                        declaration.position(),
                        rule + " names its target " + target
                                + " in its signature, so a class and its subclass would get it with different types")
                .withFix("write " + Types.erasure(target) + " in place of " + target));
    }

    private static boolean mentions(Signature signature, TypeVar target) {
        return Types.variablesIn(signature).contains(target)
                || signature.typeParameters().stream()
                        .anyMatch(parameter ->
                                Types.variablesIn(parameter.bounds()).contains(target));
    }
}
