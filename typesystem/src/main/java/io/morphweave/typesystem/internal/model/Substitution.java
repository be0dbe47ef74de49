package io.morphweave.typesystem.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Replaces type variables, boxing a primitive wherever Java needs a reference type. */
public final class Substitution {
    private final Function<TypeVar, @Nullable Type> values;

    /** Variables for which {@code values} gives null stay as they are. */
    public Substitution(Function<TypeVar, @Nullable Type> values) {
        this.values = values;
    }

    public Type apply(Type type) {
        if (type instanceof TypeVar variable) {
            Type value = values.apply(variable);
            return value == null ? variable : value;
        }
        if (type instanceof ClassType classType) {
            return apply(classType);
        }
        if (type instanceof ArrayType array) {
            return array.component() instanceof Primitive ? array : new ArrayType(asValue(array.component()));
        }
        if (type instanceof Wildcard wildcard) {
            Type bound = boxed(apply(wildcard.bound()));
            if (bound instanceof Wildcard inner) {
                return inner.isUpper() == wildcard.isUpper() ? inner : Wildcard.ANY;
            }
            return new Wildcard(wildcard.isUpper(), bound);
        }
        return type instanceof TypeList list ? new TypeList(spread(list.types())) : type;
    }

    public ClassType apply(ClassType type) {
        if (!type.isParameterized()) {
            return type;
        }
        List<Type> arguments = new ArrayList<>(type.arguments().size());
        for (Type argument : type.arguments()) {
            arguments.add(boxed(apply(argument)));
        }
        ClassType outer = type.outer();
        return new ClassType(type.name(), arguments, outer == null ? null : apply(outer));
    }

    /** A generic method gets new type parameters, since their bounds, and so their erasure, change. */
    public Signature apply(Signature signature) {
        Map<TypeVar, TypeVar> renewed = new LinkedHashMap<>();
        Substitution inner =
                signature.typeParameters().isEmpty() ? this : renewing(signature.typeParameters(), "", renewed);
        Type result = inner.apply(signature.result());
        return new Signature(
                List.copyOf(renewed.values()),
                inner.spread(signature.parameters()),
                result instanceof TypeList ? ClassType.PACK : upper(result),
                inner.spread(signature.exceptions()));
    }

    /**
     * Extends this substitution with a copy of each variable, whose bounds are substituted too.
     *
     * @param ownerSuffix appended to the copies' owner, to tell them from the originals
     * @param copies receives each copy under its original
     */
    public Substitution renewing(List<TypeVar> variables, String ownerSuffix, Map<TypeVar, TypeVar> copies) {
        Substitution inner = new Substitution(v -> copies.containsKey(v) ? copies.get(v) : values.apply(v));
        for (TypeVar v : variables) {
            copies.put(
                    v,
                    new TypeVar(
                            v.owner() + ownerSuffix,
                            v.name(),
                            v.kind(),
                            v.annotations(),
                            () -> v.bounds().stream().map(inner::asValue).toList()));
        }
        return inner;
    }

    /** Applies this to a parameter list or throws clause. */
    public List<Type> spread(List<Type> types) {
        List<Type> out = new ArrayList<>(types.size() + 2);
        for (Type type : types) {
            Type value = apply(type);
            if (value instanceof TypeList list) {
                out.addAll(list.types());
            } else {
                out.add(value == Primitive.VOID ? Primitive.VOID.box() : upper(value));
            }
        }
        return out;
    }

    /** The reference type that holds a value of this type in a body. */
    public static Type boxed(Type type) {
        if (type instanceof Primitive primitive) {
            return primitive.box();
        }
        return type instanceof TypeList ? ClassType.PACK : type;
    }

    private Type asValue(Type type) {
        return upper(boxed(apply(type)));
    }

    private static Type upper(Type type) {
        if (type instanceof Wildcard wildcard) {
            return wildcard.isUpper() ? wildcard.bound() : ClassType.OBJECT;
        }
        return type;
    }
}
