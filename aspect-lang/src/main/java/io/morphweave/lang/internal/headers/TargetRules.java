package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;

/** Checks that a declaration's target can take what is declared for it. */
final class TargetRules {
    private static final String IN_ASPECT = "io/morphweave/runtime/internal/InAspect";

    private final Predicate<String> isInJdk;
    private final Set<String> aspectNames;

    private final Universe universe;

    TargetRules(Predicate<String> isInJdk, Set<String> aspectNames, Universe universe) {
        this.universe = universe;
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
        } else if (target instanceof ClassType fixed
                && InstanceNames.isInstance(fixed.name())
                && (declaration.kind().isOnClass() || !declaration.isAdd())
                && Targets.hasFixedArguments(block, target)) {
            faults.report(
                    Code.BAD_TARGET,
                    at,
                    target + " is an instance of a morphing class, which only a variable target reaches here",
                    "give the morphing class an annotation or an interface, and write <@A X> or <X extends I>");
        } else if (declaration.kind().isOnClass()) {
            checkOnClass(block, declaration, syntax, faults);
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
                    (declaration.isForbid() ? "forbid" : "advice") + " cannot apply to " + describe(target)
                            + (declaration.kind().isAtSites()
                                    ? ": compiled code does not know its receivers' type arguments"
                                    : ": all type arguments share one method body"),
                    "write a variable or ? for each type argument");
        }
    }

    private void checkOnClass(Block block, Declaration declaration, DeclarationSyntax syntax, Faults faults) {
        Type target = declaration.target();
        Token at = syntax.target().first();
        boolean isAfter = declaration.kind() == Declaration.Kind.AFTER;
        String refusal = (isAfter ? "after cannot apply to " : "an interface cannot be added to ") + describe(target);
        ClassDef fixed = target instanceof ClassType named ? universe.find(named.name()) : null;
        String subtypes = "for its subtypes among the woven classes, write <X extends " + target + "> and the target X";
        if (fixed != null && fixed.is(Flags.ANNOTATION)) {
            faults.report(
                    Code.BAD_TARGET,
                    at,
                    refusal + ": it is an annotation",
                    "for the classes that have it, write <@" + target + " X> and the target X");
        } else if (fixed != null && isAfter && fixed.isInterface()) {
            faults.report(Code.BAD_TARGET, at, refusal + ": an interface has no constructor", subtypes);
        } else if (fixed != null && isInJdk.test(fixed.name())) {
            faults.report(
                    Code.BAD_TARGET,
                    at,
                    refusal + ": classes of the JDK are never changed",
                    fixed.is(Flags.FINAL) ? null : subtypes);
        } else if (Targets.hasFixedArguments(block, target)) {
            faults.report(
                    Code.BAD_TARGET,
                    at,
                    refusal + ": all type arguments share one class",
                    "write a variable or ? for each type argument");
        } else if (!isAfter && !(declaration.signature().result() instanceof ClassType)) {
            faults.report(
                    Code.BAD_TARGET,
                    syntax.signature().result().first(),
                    syntax.signature().result() + " is not an interface",
                    "name the interface; only its type arguments can be variables");
        }
    }

    /** Whether the class is an aspect of the source or of the class path. */
    boolean isAspect(ReferenceBinding type) {
        return aspectNames.contains(ModelTypes.nameOf(type))
                || (!type.isNestedType()
                        && Arrays.stream(type.getAnnotations())
                                .anyMatch(mark -> mark != null
                                        && ModelTypes.nameOf(mark.getAnnotationType())
                                                .equals(IN_ASPECT)));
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
