package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Checks that a declaration's target can take what is declared for it. */
final class TargetRules {
    private final Predicate<String> isInJdk;
    private final Set<String> aspectNames;

    TargetRules(Predicate<String> isInJdk, Set<String> aspectNames) {
        this.isInJdk = isInJdk;
        this.aspectNames = aspectNames;
    }

    void check(Block block, Declaration declaration, DeclarationSyntax syntax, Faults faults) {
        if (syntax.isOwnMember()) {
            return;
        }
        Type target = declaration.target();
        Token at = syntax.target().first();
        boolean isField = declaration.kind() == Declaration.Kind.ADD_FIELD;
        if (target instanceof ClassType fixed && isInAspect(fixed.name())) {
            faults.report(
                    Code.BAD_TARGET,
                    at,
                    target + " cannot be a target: aspects, and the classes nested in them, are never woven");
        } else if (isField && target instanceof ClassType fixed && isInJdk.test(fixed.name())) {
            faults.report(
                    Code.BAD_TARGET,
                    at,
                    "a field cannot be added to " + target + ": classes of the JDK are never changed",
                    "add a method, or keep the values in a map of the aspect");
        } else if (isField && Targets.isParameterized(block, target)) {
            faults.report(
                    Code.BAD_TARGET,
                    at,
                    "a field cannot be added to " + describe(target) + ": objects do not know their type arguments",
                    "write ? for each type argument");
        } else if (!declaration.isAdd() && Targets.hasFixedArguments(block, target)) {
            faults.report(
                    Code.BAD_TARGET,
                    at,
                    "advice cannot apply to " + describe(target)
                            + (declaration.kind().isAtSites()
                                    ? ": compiled code does not know its receivers' type arguments"
                                    : ": all type arguments share one method body"),
                    "write a variable or ? for each type argument");
        }
    }

    private boolean isInAspect(String className) {
        return aspectNames.stream().anyMatch(aspect -> className.equals(aspect) || className.startsWith(aspect + "$"));
    }

    private static String describe(Type target) {
        return target instanceof TypeVar variable
                ? variable + " extends "
                        + variable.bounds().stream().map(Type::toString).collect(Collectors.joining(" & "))
                : target.toString();
    }
}
