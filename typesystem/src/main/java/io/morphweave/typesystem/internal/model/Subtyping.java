package io.morphweave.typesystem.internal.model;

import java.util.Objects;

/** Java's subtype relation (JLS 4.10) on the model. Variables stand for unknown types. */
final class Subtyping {
    // Subtyping with wildcards is undecidable; past this depth the answer is no.
    private static final int MAX_DEPTH = 24;

    private final Universe universe;

    Subtyping(Universe universe) {
        this.universe = universe;
    }

    boolean holds(Type sub, Type sup) {
        return holds(sub, sup, 0);
    }

    private boolean holds(Type sub, Type sup, int depth) {
        if (sub.equals(sup)) {
            return true;
        }
        if (sub instanceof Primitive || sup instanceof Primitive || depth > MAX_DEPTH) {
            return false;
        }
        if (sup.equals(ClassType.OBJECT)) {
            return true;
        }
        if (sup instanceof ClassType wanted) {
            ClassType actual = universe.asSuper(sub, wanted.name());
            return actual != null && contains(wanted, actual, depth);
        }
        if (sub instanceof TypeVar variable && variable.kind() != TypeVar.Kind.PARAMETERS) {
            for (Type bound : variable.bounds()) {
                if (holds(bound, sup, depth + 1)) {
                    return true;
                }
            }
            return false;
        }
        return sub instanceof ArrayType from
                && sup instanceof ArrayType to
                && holds(from.component(), to.component(), depth + 1);
    }

    private boolean contains(ClassType wanted, ClassType actual, int depth) {
        for (int i = 0; i < wanted.arguments().size(); i++) {
            Type argument = i < actual.arguments().size() ? actual.arguments().get(i) : Wildcard.ANY;
            if (!containsArgument(wanted.arguments().get(i), argument, depth + 1)) {
                return false;
            }
        }
        ClassType wantedOuter = wanted.outer();
        return wantedOuter == null
                || contains(wantedOuter, Objects.requireNonNullElse(actual.outer(), wantedOuter.raw()), depth);
    }

    private boolean containsArgument(Type wanted, Type actual, int depth) {
        if (!(wanted instanceof Wildcard range)) {
            return wanted.equals(actual);
        }
        if (range.isUnbounded()) {
            return true;
        }
        if (actual instanceof Wildcard inner && inner.isUpper() != range.isUpper()) {
            return false;
        }
        Type bound = actual instanceof Wildcard inner ? inner.bound() : actual;
        return range.isUpper() ? holds(bound, range.bound(), depth) : holds(range.bound(), bound, depth);
    }
}
