package io.morphweave.typesystem.internal.gradual;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The relations between types that may hold {@code dyn} (Ina and Igarashi, "Gradual Typing for Featherweight Java",
 * definition 8, carried into type arguments and arrays). Neither is transitive.
 */
public final class Consistency {
    private Consistency() {}

    public static boolean isDyn(Type type) {
        return type instanceof ClassType named && named.isDyn();
    }

    public static boolean mentionsDyn(Type type) {
        return isDyn(type) || mentionsDyn(parts(type));
    }

    public static boolean mentionsDyn(List<Type> types) {
        for (Type type : types) {
            if (mentionsDyn(type)) {
                return true;
            }
        }
        return false;
    }

    public static boolean mentionsDyn(Signature signature) {
        return mentionsDyn(signature.result()) || mentionsDyn(signature.parameters());
    }

    /** Whether the two differ only where one has {@code dyn}. */
    public static boolean holds(Type one, Type other) {
        return isDyn(one) || isDyn(other) || fill(one, other).equals(fill(other, one));
    }

    /** Whether {@code sub} is a subtype of {@code sup}, once each {@code dyn} is what the other has in its place. */
    public static boolean isSubtype(Universe universe, Type sub, Type sup) {
        if (isDyn(sub) || isDyn(sup) || universe.isSubtype(sub, sup)) {
            return true;
        }
        if (sub instanceof ArrayType from && sup instanceof ArrayType to) {
            return !(from.component() instanceof Primitive || to.component() instanceof Primitive)
                    && isSubtype(universe, from.component(), to.component());
        }
        ClassType seen = sup instanceof ClassType wanted ? universe.asSuper(sub, wanted.name()) : null;
        return seen != null && universe.isSubtype(fill(seen, sup), fill(sup, seen));
    }

    /** Whether one has {@code dyn} in a place where the other has another type. */
    public static boolean differInDyn(Type one, Type other) {
        if (isDyn(one) || isDyn(other)) {
            return isDyn(one) != isDyn(other);
        }
        List<Type> left = parts(one);
        List<Type> right = parts(other);
        for (int i = 0; haveOneShape(one, other) && i < left.size(); i++) {
            boolean takesAny = right.get(i) instanceof Wildcard range && range.isUnbounded();
            if (!takesAny && differInDyn(left.get(i), right.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** The class type with wildcards that take whichever arguments are consistent with its own. */
    public static ClassType widen(ClassType type) {
        List<Type> arguments = new ArrayList<>();
        for (Type argument : type.arguments()) {
            Type bound = argument instanceof Wildcard range && range.isUpper() ? range.bound() : argument;
            if (isDyn(bound) || (bound instanceof Wildcard range && isDyn(range.bound()))) {
                arguments.add(Wildcard.ANY);
            } else {
                arguments.add(
                        mentionsDyn(bound) && !(bound instanceof Wildcard)
                                ? new Wildcard(true, bound instanceof ClassType named ? widen(named) : bound)
                                : argument);
            }
        }
        ClassType outer = type.outer();
        return new ClassType(type.name(), arguments, outer == null ? null : widen(outer));
    }

    /** The type with another in the place of each {@code dyn}. */
    public static Type replaceDyn(Type type, Supplier<Type> replacement) {
        if (isDyn(type)) {
            return replacement.get();
        }
        List<Type> parts = new ArrayList<>();
        for (Type part : parts(type)) {
            parts.add(replaceDyn(part, replacement));
        }
        return withParts(type, parts);
    }

    /** The type with what {@code other} has in the place of each {@code dyn}. */
    private static Type fill(Type type, Type other) {
        if (isDyn(type)) {
            return other instanceof Primitive || isDyn(other) ? type : other;
        }
        if (!haveOneShape(type, other)) {
            return type instanceof Wildcard range && !(other instanceof Wildcard)
                    ? new Wildcard(range.isUpper(), fill(range.bound(), other))
                    : type;
        }
        List<Type> parts = new ArrayList<>();
        List<Type> others = parts(other);
        for (Type part : parts(type)) {
            parts.add(fill(part, others.get(parts.size())));
        }
        return withParts(type, parts);
    }

    private static boolean haveOneShape(Type one, Type other) {
        if (one instanceof ClassType left && other instanceof ClassType right) {
            return left.name().equals(right.name())
                    && parts(left).size() == parts(right).size();
        }
        if (one instanceof Wildcard left && other instanceof Wildcard right) {
            return left.isUpper() == right.isUpper();
        }
        return one instanceof ArrayType && other instanceof ArrayType;
    }

    private static List<Type> parts(Type type) {
        if (type instanceof ClassType named) {
            ClassType outer = named.outer();
            if (outer == null) {
                return named.arguments();
            }
            List<Type> all = new ArrayList<>(named.arguments());
            all.add(outer);
            return all;
        }
        if (type instanceof Wildcard range) {
            return List.of(range.bound());
        }
        return type instanceof ArrayType array ? List.of(array.component()) : List.of();
    }

    private static Type withParts(Type type, List<Type> parts) {
        if (parts.isEmpty()) {
            return type;
        }
        if (type instanceof ClassType named) {
            int count = named.arguments().size();
            return new ClassType(
                    named.name(), parts.subList(0, count), count < parts.size() ? (ClassType) parts.get(count) : null);
        }
        return type instanceof Wildcard range
                ? new Wildcard(range.isUpper(), parts.get(0))
                : new ArrayType(parts.get(0));
    }
}
