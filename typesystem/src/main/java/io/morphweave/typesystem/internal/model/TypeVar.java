package io.morphweave.typesystem.internal.model;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Java type parameter or a pattern variable, identified by its owner and name. Bounds are
 * supplied late, because they may mention the variable itself.
 */
public final class TypeVar implements Type {
    /** What a variable stands for. */
    public enum Kind {
        CLASS_PARAMETER,
        METHOD_PARAMETER,
        /** {@code R}: any type, primitives and void included. */
        ANY,
        /** {@code ref R}, and any variable that stands in a target or in the class of a range. */
        REFERENCE,
        /** {@code U*}: a parameter list. */
        PARAMETERS,
        /** {@code E*}: a throws clause. */
        EXCEPTIONS
    }

    private final String owner;
    private final String name;
    private final Kind kind;
    private final List<String> annotations;
    private final Lazy<List<Type>> bounds;
    private final @Nullable Supplier<String> description;

    /**
     * @param owner tells variables of one name apart; for a class's parameter, the class's name
     * @param annotations the annotation classes that a class must carry to match: {@code @Service X}
     */
    public TypeVar(String owner, String name, Kind kind, List<String> annotations, Supplier<List<Type>> bounds) {
        this(owner, name, kind, annotations, bounds, null);
    }

    private TypeVar(
            String owner,
            String name,
            Kind kind,
            List<String> annotations,
            Supplier<List<Type>> bounds,
            @Nullable Supplier<String> description) {
        this.description = description;
        this.owner = owner;
        this.name = name;
        this.kind = kind;
        this.annotations = annotations;
        this.bounds = new Lazy<>(bounds);
    }

    /** A capture or an intersection. Nobody wrote its name, so messages show the description. */
    public static TypeVar unnamed(int number, Supplier<String> description, Supplier<List<Type>> bounds) {
        return new TypeVar("capture", "CAP" + number, Kind.METHOD_PARAMETER, List.of(), bounds, description);
    }

    public String owner() {
        return owner;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public List<String> annotations() {
        return annotations;
    }

    /** The written bounds; empty if there are none. A pack's bounds hold for each element. */
    public List<Type> bounds() {
        return bounds.get();
    }

    /**
     * The variables in the bounds that get a value with this one, since a type fixes the arguments of its supertypes.
     * A bound that is itself a variable could be any supertype, and a pack may be empty.
     */
    public Set<TypeVar> fixedByBounds() {
        return Types.variablesIn(bounds().stream()
                .filter(bound -> !isPack() && bound instanceof ClassType)
                .toList());
    }

    public boolean isPatternVariable() {
        return kind != Kind.CLASS_PARAMETER && kind != Kind.METHOD_PARAMETER;
    }

    public boolean isPack() {
        return kind == Kind.PARAMETERS || kind == Kind.EXCEPTIONS;
    }

    @Override
    public String descriptor() {
        if (kind == Kind.PARAMETERS) {
            return ClassType.PACK.descriptor();
        }
        Type top = kind == Kind.EXCEPTIONS ? ClassType.THROWABLE : ClassType.OBJECT;
        return (bounds().isEmpty() ? top : bounds().get(0)).descriptor();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof TypeVar that && name.equals(that.name) && owner.equals(that.owner));
    }

    @Override
    public int hashCode() {
        return owner.hashCode() * 31 + name.hashCode();
    }

    @Override
    public String toString() {
        return description == null ? name : description.get();
    }
}
