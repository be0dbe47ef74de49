package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which types a morphing class takes as arguments. */
final class ArgumentRules {
    private final Universe universe;
    private final PatternCopy copy;
    private final MorphingClass pattern;

    ArgumentRules(Universe universe, PatternCopy copy) {
        this.universe = universe;
        this.copy = copy;
        this.pattern = copy.pattern();
    }

    /** What holds for open instantiations too; the arguments are those of {@code asked}, with the user's names. */
    static void checkKinds(ClassType asked, Faults faults) {
        for (Type argument : asked.arguments()) {
            if (argument instanceof Wildcard) {
                faults.add(
                        "the wildcard " + argument + " names no one class",
                        "write a class or interface, or use a supertype that all these instances share");
            } else if (Types.elementOf(argument) instanceof TypeVar variable && !variable.isPatternVariable()) {
                faults.add(
                        "the type variable " + variable + " is erased, so its members are unknown",
                        "write a class or interface, or make " + variable + " a parameter of a morphing class");
            }
        }
    }

    void checkClosed(Faults faults) {
        for (TypeVar parameter : pattern.parameters()) {
            Type argument = copy.close(parameter);
            String cause = isSupertype(parameter) ? whyNoSupertype(parameter) : null;
            if (cause != null) {
                faults.add(
                        "it " + (parameter.equals(pattern.extended()) ? "extends " : "implements ") + argument
                                + ", which " + cause,
                        fixFor(parameter, argument));
            } else if (Types.elementOf(argument) instanceof ClassType type && !isAccessible(type)) {
                faults.add(type.raw() + " is not accessible from the package of " + pattern, "make it public");
            }
            checkBounds(parameter, argument, faults);
        }
    }

    private String fixFor(TypeVar supertype, Type argument) {
        String fitting = supertype.equals(pattern.extended())
                ? "give " + supertype + " a concrete class that " + pattern + " could extend"
                : "give " + supertype + " an interface that " + pattern + " could implement";
        return argument instanceof ClassType type && !isAccessible(type)
                ? "make " + type.raw() + " public, or else " + fitting
                : fitting;
    }

    boolean canBeSupertype(TypeVar parameter) {
        return whyNoSupertype(parameter) == null;
    }

    /** No class has one generic supertype under two lists of arguments. */
    void checkSupertypesAgree(ClassDef definition, Faults faults) {
        Map<String, ClassType> seen = new HashMap<>();
        Stream<ClassType> direct = Stream.concat(
                definition.supertypes().stream().map(type -> universe.asSuper(copy.type(), type.name())),
                pattern.implemented().stream().map(copy::close).flatMap(ArgumentRules::asClass));
        Stream<ClassType> fixed = copy.patternClass().interfaces().stream().map(type -> (ClassType) copy.close(type));
        for (ClassType top :
                Stream.concat(direct, fixed).filter(Objects::nonNull).toList()) {
            for (ClassType type : universe.supertypes(top)) {
                ClassType other = type.isParameterized() ? seen.putIfAbsent(type.name(), type) : null;
                if (other != null && !other.equals(type)) {
                    faults.add("it would be both a " + other + " and a " + type, "choose arguments that agree");
                }
            }
        }
    }

    private static Stream<ClassType> asClass(Type type) {
        return type instanceof ClassType classType ? Stream.of(classType) : Stream.empty();
    }

    private void checkBounds(TypeVar parameter, Type argument, Faults faults) {
        for (Type bound : parameter.bounds()) {
            if (!universe.isSubtype(argument, copy.close(bound))) {
                faults.add(
                        argument + " is not within the bound " + copy.close(bound) + " of " + parameter,
                        "give " + parameter + " a subtype of " + copy.close(bound));
            }
        }
        if (!new Matcher(universe).hasAnnotationsOf(parameter, argument)) {
            String wanted = parameter.annotations().stream()
                    .map(annotation -> "@" + ClassType.of(annotation))
                    .collect(Collectors.joining(" "));
            faults.add(parameter + " needs a class with " + wanted + ", unlike " + argument, "annotate " + argument);
        }
    }

    private boolean isSupertype(TypeVar parameter) {
        return parameter.equals(pattern.extended()) || pattern.implemented().contains(parameter);
    }

    private @Nullable String whyNoSupertype(TypeVar parameter) {
        if (!(copy.close(parameter) instanceof ClassType type)) {
            return "is no class or interface";
        }
        ClassDef definition = universe.find(type.name());
        if (definition == null) {
            return "is not on the class path";
        }
        String cause = parameter.equals(pattern.extended())
                ? whyNoSuperclass(definition)
                : definition.isInterface() ? null : "is not an interface";
        if (cause != null) {
            return cause;
        }
        if (!definition.permitted().isEmpty()) {
            return "is sealed";
        }
        if (!isAccessible(type) || universe.isRestricted(type.name())) {
            return "is not accessible from " + pattern;
        }
        if (type.arguments().stream().anyMatch(Wildcard.class::isInstance)) {
            return "has a wildcard, as no supertype may";
        }
        return inheritsFromInstance(definition, new HashSet<>()) ? "is its own subtype" : null;
    }

    private static @Nullable String whyNoSuperclass(ClassDef definition) {
        ClassType superclass = definition.superclass();
        if (definition.isInterface()) {
            return "is an interface";
        }
        if (definition.is(Flags.ENUM)) {
            return "is an enum";
        }
        if (superclass != null && superclass.name().equals("java/lang/Record")) {
            return "is a record";
        }
        if (definition.is(Flags.FINAL | Flags.ABSTRACT)) {
            return definition.is(Flags.FINAL) ? "is final" : "is abstract";
        }
        if (definition.outer() != null) {
            return "is an inner class and needs an enclosing instance";
        }
        String name = definition.name();
        String head = name.substring(
                0, Math.max(0, name.length() - definition.simpleName().length()));
        return head.matches(".*\\$\\d+") ? "is a local class" : null;
    }

    /** Asks for no instance's definition, since that may be what is being worked out. */
    private boolean inheritsFromInstance(ClassDef definition, Set<String> seen) {
        for (ClassType type : definition.supertypes()) {
            if (type.name().equals(copy.name())) {
                return true;
            }
            ClassDef above =
                    seen.add(type.name()) && !InstanceNames.isInstance(type.name()) ? universe.find(type.name()) : null;
            if (above != null && inheritsFromInstance(above, seen)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAccessible(ClassType type) {
        ClassDef definition = universe.find(InstanceNames.patternOf(type.name()));
        return definition == null
                || definition.is(Flags.PUBLIC)
                || ClassDef.packageOf(type.name()).equals(ClassDef.packageOf(pattern.name()));
    }
}
