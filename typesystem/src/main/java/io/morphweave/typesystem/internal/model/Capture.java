package io.morphweave.typesystem.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says what holds for every value of a type with wildcards. Each value has its own capture (JLS 5.1.10), so no capture
 * may outlive one member: what comes out of a value is projected upward, and what goes in downward (JLS 4.10.5).
 */
final class Capture {
    private final Map<TypeVar, Wildcard> wildcards = new HashMap<>();
    private final Substitution capturing;

    /** @param arguments by the parameter that they stand for */
    Capture(Map<TypeVar, Type> arguments) {
        Map<TypeVar, Type> values = new HashMap<>(arguments);
        arguments.forEach((parameter, argument) -> {
            if (argument instanceof Wildcard wildcard) {
                TypeVar capture = new TypeVar(
                        "?" + parameter.owner(),
                        parameter.name(),
                        parameter.kind(),
                        List.of(),
                        () -> List.of(Types.erasure(parameter)));
                wildcards.put(capture, wildcard);
                values.put(parameter, capture);
            }
        });
        this.capturing = new Substitution(values::get);
    }

    ClassType supertype(ClassType declared) {
        return (ClassType) upward(capturing.apply(declared));
    }

    /** Parameters that {@link #takesArguments take no arguments} are projected upward, so that patterns can name them. */
    Signature member(Signature declared, Universe universe) {
        Signature captured = capturing.apply(declared);
        if (!isIn(captured)) {
            return captured;
        }
        Map<TypeVar, TypeVar> renewed = new LinkedHashMap<>();
        Substitution renaming = new Substitution(renewed::get);
        for (TypeVar own : captured.typeParameters()) {
            renewed.put(
                    own,
                    new TypeVar(
                            own.owner(),
                            own.name(),
                            own.kind(),
                            own.annotations(),
                            () -> renaming.spread(inputs(own.bounds()))));
        }
        List<Type> exceptions = new ArrayList<>();
        for (Type thrown : captured.exceptions()) {
            boolean isVague = isIn(thrown) && !universe.isSubtype(upward(thrown), Types.erasure(thrown));
            exceptions.add(isVague ? Types.erasure(thrown) : upward(thrown));
        }
        return new Signature(
                List.copyOf(renewed.values()),
                renaming.spread(inputs(captured.parameters())),
                renaming.apply(upward(captured.result())),
                renaming.spread(exceptions));
    }

    /** Whether the signature differs from one value to another. */
    boolean affects(Signature declared) {
        return isIn(capturing.apply(declared));
    }

    /** Whether each parameter has a type, other than that of {@code null}, that every value accepts. */
    boolean takesArguments(Signature declared) {
        Signature captured = capturing.apply(declared);
        return captured.parameters().stream().allMatch(type -> downward(type) != null)
                && captured.typeParameters().stream()
                        .flatMap(own -> own.bounds().stream())
                        .allMatch(bound -> downward(bound) != null);
    }

    private List<Type> inputs(List<Type> types) {
        return types.stream()
                .map(type -> Objects.requireNonNullElseGet(downward(type), () -> upward(type)))
                .toList();
    }

    private Type upward(Type type) {
        if (!isIn(type)) {
            return type;
        }
        if (type instanceof ArrayType array) {
            return new ArrayType(upward(array.component()));
        }
        if (type instanceof ClassType generic) {
            ClassType outer = generic.outer();
            return new ClassType(
                    generic.name(),
                    generic.arguments().stream().map(this::containing).toList(),
                    outer == null ? null : (ClassType) upward(outer));
        }
        Wildcard wildcard = Objects.requireNonNull(wildcards.get(type));
        return wildcard.isUpper() ? wildcard.bound() : ClassType.OBJECT;
    }

    /** A type argument that contains this one, whatever the captures are. */
    private Type containing(Type argument) {
        if (!isIn(argument)) {
            return argument;
        }
        if (argument instanceof Wildcard range) {
            Type bound = range.isUpper() ? upward(range.bound()) : downward(range.bound());
            return bound == null ? Wildcard.ANY : new Wildcard(range.isUpper(), bound);
        }
        return Objects.requireNonNullElseGet(wildcards.get(argument), () -> new Wildcard(true, upward(argument)));
    }

    private @Nullable Type downward(Type type) {
        if (!isIn(type)) {
            return type;
        }
        if (type instanceof ArrayType array) {
            Type component = downward(array.component());
            return component == null ? null : new ArrayType(component);
        }
        if (type instanceof ClassType generic) {
            List<Type> arguments = new ArrayList<>();
            for (Type argument : generic.arguments()) {
                Type contained = contained(argument);
                if (contained == null) {
                    return null;
                }
                arguments.add(contained);
            }
            ClassType outer = generic.outer();
            ClassType lower = outer == null ? null : (ClassType) downward(outer);
            return outer != null && lower == null ? null : new ClassType(generic.name(), arguments, lower);
        }
        Wildcard wildcard = Objects.requireNonNull(wildcards.get(type));
        return wildcard.isUpper() ? null : wildcard.bound();
    }

    /** A type argument that this one contains, whatever the captures are; null if there is none. */
    private @Nullable Type contained(Type argument) {
        if (argument instanceof Wildcard range) {
            Type bound = range.isUpper() ? downward(range.bound()) : upward(range.bound());
            return bound == null ? null : new Wildcard(range.isUpper(), bound);
        }
        return isIn(argument) ? null : argument;
    }

    private boolean isIn(Signature signature) {
        return !Collections.disjoint(Types.variablesIn(signature), wildcards.keySet())
                || signature.typeParameters().stream().anyMatch(own -> isIn(new TypeList(own.bounds())));
    }

    private boolean isIn(Type type) {
        return !Collections.disjoint(Types.variablesIn(type), wildcards.keySet());
    }
}
