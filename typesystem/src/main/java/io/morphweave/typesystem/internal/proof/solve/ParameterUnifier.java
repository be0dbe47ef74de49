package io.morphweave.typesystem.internal.proof.solve;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Unifies parameter lists. Packs and boxing give a pair of lists several most general solutions;
 * they come shortest first.
 */
public final class ParameterUnifier {
    private final Variables variables;
    private final int longestPack;

    /**
     * @param longestPack the length up to which a pack is tried where nothing fixes it. Once packs are
     *     longer than the fixed types around them, further elements meet only each other.
     */
    public ParameterUnifier(Variables variables, int longestPack) {
        this.variables = variables;
        this.longestPack = longestPack;
    }

    /** Whether the lists differ in a way that shows without a search. */
    public static boolean plainlyDiffer(List<Type> left, List<Type> right) {
        return differAtEnd(left, right, true) || differAtEnd(left, right, false);
    }

    /** Each way to give the packs in the list their lengths. */
    public Stream<Solution> spread(Solution known, List<Type> parameters) {
        TypeVar pack = firstPack(known.resolve(parameters));
        return pack == null
                ? Stream.of(known)
                : expand(known, pack, 0, longestPack).flatMap(next -> spread(next, parameters));
    }

    /** Each way to give the lists one length. */
    public Stream<Solution> align(Solution known, List<Type> left, List<Type> right) {
        List<Type> a = known.resolve(left);
        List<Type> b = known.resolve(right);
        TypeVar pack = firstPack(a);
        TypeVar otherPack = firstPack(b);
        if (pack != null) {
            int fixed = (int) a.stream().filter(type -> !isPack(type)).count();
            int longest = otherPack == null ? b.size() - fixed : longestPack;
            boolean isForced = otherPack == null && fixed == a.size() - 1;
            return expand(known, pack, isForced ? Math.max(longest, 0) : 0, longest)
                    .flatMap(next -> align(next, left, right));
        }
        if (otherPack != null) {
            return align(known, right, left);
        }
        return a.size() == b.size() ? Stream.of(known) : Stream.empty();
    }

    /** Each way to give the lists one erasure. */
    public Stream<Solution> sameErasure(Solution known, List<Type> left, List<Type> right) {
        return align(known, left, right)
                .flatMap(aligned -> sameErasure(aligned, aligned.resolve(left), aligned.resolve(right), 0));
    }

    /** The solution in which the type is no primitive, or null if it is one. */
    public @Nullable Solution asReference(Solution known, Type type) {
        return known.mayBePrimitive(type)
                ? Unifier.erased(known, type, variables.fresh("T", TypeVar.Kind.REFERENCE, List.of()))
                : known;
    }

    private Stream<Solution> sameErasure(Solution known, List<Type> left, List<Type> right, int index) {
        if (index == left.size()) {
            return Stream.of(known);
        }
        Type a = left.get(index);
        Type b = right.get(index);
        Stream<Solution> unified = known.erasure(a).equals(known.erasure(b))
                ? Stream.of(known)
                : decideBoxing(known, a)
                        .flatMap(next -> decideBoxing(next, b))
                        .flatMap(next -> Stream.ofNullable(Unifier.erased(next, a, b)));
        return unified.flatMap(next -> sameErasure(next, left, right, index + 1));
    }

    /** {@code U[]} is {@code Integer[]} for {@code int} as for {@code Integer}, so each is a case. */
    private Stream<Solution> decideBoxing(Solution known, Type parameter) {
        Type element = known.erasure(parameter);
        if (!(element instanceof ArrayType)) {
            return Stream.of(known);
        }
        while (element instanceof ArrayType array) {
            element = array.component();
        }
        if (!(element instanceof TypeVar variable) || variable.kind() != TypeVar.Kind.ANY) {
            return Stream.of(known);
        }
        Stream<Solution> primitives =
                Stream.of(Primitive.values()).map(primitive -> known.withErased(variable, primitive));
        return Stream.concat(Stream.ofNullable(asReference(known, variable)), primitives);
    }

    private Stream<Solution> expand(Solution known, TypeVar pack, int shortest, int longest) {
        List<Type> bounds = pack.bounds().stream()
                .map(bound -> Types.variablesIn(bound).contains(pack) ? Types.erasure(bound) : bound)
                .toList();
        return IntStream.rangeClosed(shortest, longest).mapToObj(length -> {
            List<Type> elements = new ArrayList<>();
            while (elements.size() < length) {
                elements.add(variables.fresh(pack.name() + (elements.size() + 1), TypeVar.Kind.ANY, bounds));
            }
            return known.withExact(pack, new TypeList(elements));
        });
    }

    /** Compares the lists from one end, up to the first pack. */
    private static boolean differAtEnd(List<Type> left, List<Type> right, boolean fromStart) {
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            Type a = left.get(fromStart ? i : left.size() - 1 - i);
            Type b = right.get(fromStart ? i : right.size() - 1 - i);
            if (isPack(a) || isPack(b)) {
                return false;
            }
            if (hasFixedErasure(a) && hasFixedErasure(b) && !a.descriptor().equals(b.descriptor())) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasFixedErasure(Type type) {
        return type instanceof ArrayType array ? hasFixedErasure(array.component()) : !(type instanceof TypeVar);
    }

    private static @Nullable TypeVar firstPack(List<Type> parameters) {
        return (TypeVar)
                parameters.stream().filter(ParameterUnifier::isPack).findFirst().orElse(null);
    }

    private static boolean isPack(Type type) {
        return type instanceof TypeVar variable && variable.kind() == TypeVar.Kind.PARAMETERS;
    }
}
