package io.morphweave.typesystem.internal.proof.solve;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the variables of two declarations. Immutable.
 *
 * <p>It holds two substitutions. The erased one decides identity; the exact one decides what is
 * necessarily so. They differ because a type that erases to {@code String} need not be
 * {@code String}.
 *
 * @param erased maps a variable to its erasure, in which a variable stands for its own erasure
 */
public record Solution(
        Map<TypeVar, Type> exact,
        Map<TypeVar, Type> erased,
        Map<String, Name> names,
        List<Subtype> subtypes,
        List<Throws> clauses) {
    public static final Solution EMPTY = new Solution(Map.of(), Map.of(), Map.of(), List.of(), List.of());

    /** {@code sub}, or its box, is a subtype of {@code sup}. */
    public record Subtype(Type sub, Type sup) {}

    /** Each checked exception in {@code narrow} is a subclass of one in {@code wide}. */
    public record Throws(List<Type> narrow, List<Type> wide) {}

    public Type resolve(Type type) {
        return substitution().apply(type);
    }

    public List<Type> resolve(List<Type> types) {
        return substitution().spread(types);
    }

    public Signature resolve(Signature signature) {
        return substitution().apply(signature);
    }

    public Name resolve(Name name) {
        Name value = name.isVariable() ? names.get(name.base()) : null;
        return value == null
                ? name
                : resolve(new Name(name.prefix() + value.prefix(), value.base(), value.isVariable()));
    }

    /** The erasure, as far as it is known. */
    public Type erasure(Type type) {
        if (type instanceof ArrayType array) {
            return array.component() instanceof Primitive
                    ? array
                    : new ArrayType(Substitution.boxed(erasure(array.component())));
        }
        if (!(type instanceof TypeVar variable)) {
            return Types.erasure(type);
        }
        if (!variable.isPatternVariable()) {
            return variable.bounds().isEmpty()
                    ? ClassType.OBJECT
                    : erasure(variable.bounds().get(0));
        }
        Type value = erased.get(variable);
        return value == null ? variable : erasure(value);
    }

    /** The erased parameter list, with packs spread. */
    public List<Type> erasure(List<Type> parameters) {
        return resolve(parameters).stream().map(this::erasure).toList();
    }

    /** Whether the type is primitive or void, or is a variable that may yet be. */
    public boolean mayBePrimitive(Type type) {
        Type erasure = erasure(type);
        return erasure instanceof Primitive
                || (erasure instanceof TypeVar variable && variable.kind() == TypeVar.Kind.ANY);
    }

    /** Every type and variable that the type is known to be a subtype of, nearest first. */
    public List<Type> upperBounds(Type type) {
        List<Type> all = new ArrayList<>(List.of(reference(type)));
        for (int i = 0; i < all.size(); i++) {
            if (i == 0 || all.get(i) instanceof TypeVar) {
                directBounds(all.get(i)).stream()
                        .map(this::reference)
                        .filter(bound -> !all.contains(bound))
                        .forEachOrdered(all::add);
            }
        }
        return all.subList(1, all.size());
    }

    public Solution withSubtype(Type sub, Type sup) {
        Solution all = new Solution(exact, erased, names, plus(subtypes, new Subtype(sub, sup)), clauses);
        // Arrays of references are subtypes only where their components are.
        return resolve(sub) instanceof ArrayType lower
                        && resolve(sup) instanceof ArrayType upper
                        && !(lower.component() instanceof Primitive)
                        && !(upper.component() instanceof Primitive)
                ? all.withSubtype(lower.component(), upper.component())
                : all;
    }

    public Solution withThrows(List<Type> narrow, List<Type> wide) {
        return new Solution(exact, erased, names, subtypes, plus(clauses, new Throws(narrow, wide)));
    }

    /** Forgets which reference type each variable is, except for the given ones. */
    public Solution withoutReferenceTypes(List<Type> kept) {
        Map<TypeVar, Type> fewer = new LinkedHashMap<>(exact);
        fewer.keySet().removeIf(variable -> !variable.isPack() && !kept.contains(variable));
        return new Solution(fewer, erased, names, List.of(), clauses);
    }

    Solution withExact(TypeVar variable, Type value) {
        Solution bound = new Solution(plus(exact, variable, value), erased, names, subtypes, clauses);
        return variable.isPack() ? bound : bound.withBoundsOf(variable, value);
    }

    Solution withErased(TypeVar variable, Type erasure) {
        Solution bound = new Solution(exact, plus(erased, variable, erasure), names, subtypes, clauses);
        return variable.isPack() ? bound : bound.withBoundsOf(variable, variable);
    }

    Solution withName(String variable, Name value) {
        return new Solution(exact, erased, plus(names, variable, value), subtypes, clauses);
    }

    private Solution withBoundsOf(TypeVar variable, Type value) {
        Solution all = this;
        for (Type bound : variable.bounds()) {
            all = all.withSubtype(value, bound);
        }
        return all;
    }

    private List<Type> directBounds(Type type) {
        List<Type> bounds = new ArrayList<>(type instanceof TypeVar variable ? variable.bounds() : List.of());
        for (Subtype fact : subtypes) {
            if (reference(fact.sub()).equals(type)) {
                bounds.add(fact.sup());
            }
        }
        return bounds;
    }

    private Type reference(Type type) {
        return Substitution.boxed(resolve(type));
    }

    private Substitution substitution() {
        return new Substitution(this::valueOf);
    }

    private @Nullable Type valueOf(TypeVar variable) {
        Type value = exact.get(variable);
        if (value != null) {
            return resolve(value);
        }
        // Nothing but int erases to int.
        return variable.kind() == TypeVar.Kind.ANY && erasure(variable) instanceof Primitive primitive
                ? primitive
                : null;
    }

    private static <T> List<T> plus(List<T> list, T element) {
        List<T> more = new ArrayList<>(list);
        more.add(element);
        return more;
    }

    private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return more;
    }
}
