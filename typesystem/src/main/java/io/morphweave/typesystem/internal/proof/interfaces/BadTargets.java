package io.morphweave.typesystem.internal.proof.interfaces;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.Optional;

/** Finds what no class can be made to implement. */
public final class BadTargets {
    private BadTargets() {}

    public static Optional<Diagnostic> check(Universe universe, Rule rule) {
        Declaration declaration = rule.declaration();
        return declaration.kind() == Declaration.Kind.ADD_INTERFACE
                ? ofInterface(universe, declaration)
                : Optional.empty();
    }

    private static Optional<Diagnostic> ofInterface(Universe universe, Declaration declaration) {
        ClassType added = declaration.addedInterface();
        ClassDef definition = universe.find(added.name());
        String refusal = added + " cannot be added: ";
        if (definition == null) {
            return Optional.empty(); // The front end reports a name that it can't resolve.
        }
        if (!definition.isInterface() || definition.is(Flags.ANNOTATION)) {
            return error(
                    declaration,
                    refusal + (definition.isInterface() ? "it is an annotation" : "it is no interface"),
                    "name an interface");
        }
        if (!definition.is(Flags.PUBLIC) || universe.isRestricted(added.name())) {
            return error(
                    declaration,
                    refusal + "it is not public, so a class in another package could not implement it",
                    "make " + added.raw() + " public");
        }
        if (!definition.permitted().isEmpty()) {
            return error(
                    declaration,
                    refusal + "it is sealed, so only the classes that it permits may implement it",
                    "add a non-sealed interface that extends it");
        }
        return added.arguments().stream().noneMatch(Wildcard.class::isInstance)
                ? Optional.empty()
                : error(
                        declaration,
                        refusal + "a supertype has no wildcard as a type argument",
                        "write a type for each ?");
    }

    private static Optional<Diagnostic> error(Declaration declaration, String message, String fix) {
        return Optional.of(Diagnostic.error(Code.BAD_TARGET, declaration.position(), message)
                .withFix(fix));
    }
}
