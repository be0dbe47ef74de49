package io.morphweave.typesystem.internal.match;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Matches types that hold pattern variables against actual ones. Variables on the actual side stand
 * for unknown types and are never bound, so the same code serves the weaver and the proofs. Every
 * method gives null for no match.
 */
final class TypeMatcher {
    private final Universe universe;

    TypeMatcher(Universe universe) {
        this.universe = universe;
    }

    @Nullable
    Bindings signature(Signature pattern, Signature actual, Bindings known) {
        Bindings bindings = parameters(pattern.parameters(), actual.parameters(), known);
        bindings = bindings == null ? null : type(pattern.result(), actual.result(), bindings);
        return bindings == null ? null : exceptions(pattern.exceptions(), actual.exceptions(), bindings);
    }

    @Nullable
    Bindings type(Type pattern, Type actual, Bindings known) {
        if (isVariable(pattern, TypeVar.Kind.ANY)) {
            return isVariable(actual, TypeVar.Kind.PARAMETERS) ? null : bind((TypeVar) pattern, actual, known);
        }
        if (universe.mayMatchPrimitive(actual) || isVariable(actual, TypeVar.Kind.PARAMETERS)) {
            return null;
        }
        return reference(pattern, actual, known);
    }

    /** Matches a type of the same class whose arguments the target's wildcards contain. */
    @Nullable
    Bindings within(ClassType target, Type actual) {
        Bindings bindings = actual instanceof ClassType other && other.name().equals(target.name())
                ? learnArguments(target, other, Bindings.EMPTY)
                : null;
        return bindings != null && universe.isSubtype(actual, bindings.apply(target)) ? bindings : null;
    }

    /** Binds what the bounds of the bound variables determine, then checks every bound whose variables
     * are all known.
     */
    @Nullable
    Bindings meetBounds(Collection<TypeVar> variables, Bindings known) {
        Bindings bindings = known;
        boolean learned = true;
        while (learned) {
            learned = false;
            for (TypeVar variable : variables) {
                Type value = variable.bounds().isEmpty() ? null : bindings.type(variable);
                for (Type bound : value == null ? List.<Type>of() : variable.bounds()) {
                    int open = unboundIn(bound, bindings);
                    bindings = meetBound(Objects.requireNonNull(value), bound, bindings);
                    if (bindings == null) {
                        return null;
                    }
                    learned |= unboundIn(bound, bindings) < open;
                }
            }
        }
        return bindings;
    }

    private @Nullable Bindings meetBound(Type value, Type bound, Bindings known) {
        if (value instanceof TypeList list) {
            Bindings bindings = known;
            for (Type element : list.types()) {
                bindings = bindings == null ? null : meetBound(element, bound, bindings);
            }
            return bindings;
        }
        if (value == Primitive.VOID
                || (isVariable(value, TypeVar.Kind.ANY)
                        && ((TypeVar) value).bounds().isEmpty())) {
            return null;
        }
        if (value instanceof TypeVar pack && pack.kind() == TypeVar.Kind.PARAMETERS) {
            return pack.bounds().stream().anyMatch(own -> universe.isSubtype(own, known.apply(bound))) ? known : null;
        }
        Type boxed = Substitution.boxed(value);
        if (unboundIn(bound, known) == 0) {
            Type filled = Substitution.boxed(known.apply(bound));
            return universe.isSubtype(boxed, filled) ? known : miss(boxed, filled);
        }
        if (!(bound instanceof ClassType wanted)) {
            return known;
        }
        ClassType actual = universe.asSuper(boxed, wanted.name());
        return actual == null ? miss(boxed, wanted) : learnArguments(wanted, actual, known);
    }

    private @Nullable Bindings miss(Type value, Type bound) {
        universe.doubtBound(value, bound);
        return null;
    }

    private boolean isChecked(Type exception) {
        boolean isChecked = universe.isChecked(exception);
        if (isChecked) {
            universe.doubtSuperclasses(exception);
        }
        return isChecked;
    }

    /** Binds variables in a bound's arguments; the subtype test that follows judges the rest. */
    private @Nullable Bindings learnArguments(ClassType wanted, ClassType actual, Bindings known) {
        if (wanted.arguments().size() != actual.arguments().size()) {
            return null;
        }
        Bindings bindings = known;
        for (int i = 0; i < wanted.arguments().size() && bindings != null; i++) {
            Type pattern = wanted.arguments().get(i);
            Type argument = actual.arguments().get(i);
            if (unboundIn(pattern, bindings) > 0) {
                boolean isRange = pattern instanceof Wildcard;
                bindings = reference(
                        isRange ? ((Wildcard) pattern).bound() : pattern,
                        isRange && argument instanceof Wildcard inner ? inner.bound() : argument,
                        bindings);
            }
        }
        return bindings;
    }

    /** Matches where only a reference type can stand, so an unknown primitive means its box. */
    private @Nullable Bindings reference(Type pattern, Type actual, Bindings known) {
        if (pattern instanceof TypeVar variable && variable.isPatternVariable()) {
            return actual instanceof Primitive || actual instanceof Wildcard || variable.isPack()
                    ? null
                    : bind(variable, actual, known);
        }
        if (pattern instanceof ArrayType array) {
            return actual instanceof ArrayType other ? reference(array.component(), other.component(), known) : null;
        }
        if (pattern instanceof Wildcard range) {
            return actual instanceof Wildcard other && range.isUpper() == other.isUpper()
                    ? reference(range.bound(), other.bound(), known)
                    : null;
        }
        if (pattern instanceof ClassType wanted && wanted.isParameterized()) {
            return actual instanceof ClassType other ? classType(wanted, other, known) : null;
        }
        return pattern.equals(actual) ? known : null;
    }

    private @Nullable Bindings classType(ClassType pattern, ClassType actual, Bindings known) {
        if (!pattern.name().equals(actual.name())
                || pattern.arguments().size() != actual.arguments().size()) {
            return null;
        }
        Bindings bindings = known;
        for (int i = 0; i < pattern.arguments().size() && bindings != null; i++) {
            bindings = reference(pattern.arguments().get(i), actual.arguments().get(i), bindings);
        }
        ClassType patternOuter = pattern.outer();
        ClassType actualOuter = actual.outer();
        if (bindings == null || patternOuter == null) {
            return bindings;
        }
        return actualOuter == null ? null : classType(patternOuter, actualOuter, bindings);
    }

    private @Nullable Bindings parameters(List<Type> pattern, List<Type> actual, Bindings known) {
        int surplus = actual.size() - pattern.size();
        Bindings bindings = known;
        int next = 0;
        for (Type parameter : pattern) {
            if (isVariable(parameter, TypeVar.Kind.PARAMETERS)) {
                if (surplus < -1) {
                    return null;
                }
                bindings = bind((TypeVar) parameter, new TypeList(actual.subList(next, next + surplus + 1)), bindings);
                next += surplus + 1;
                surplus = 0;
            } else {
                bindings = next < actual.size() ? type(parameter, actual.get(next++), bindings) : null;
            }
            if (bindings == null) {
                return null;
            }
        }
        return next == actual.size() ? bindings : null;
    }

    /** Throws clauses are sets, and an unchecked exception never spoils a match. */
    private @Nullable Bindings exceptions(List<Type> pattern, List<Type> actual, Bindings known) {
        List<Type> rest = new ArrayList<>(actual);
        TypeVar pack = null;
        Bindings bindings = known;
        for (Type wanted : pattern) {
            if (isVariable(wanted, TypeVar.Kind.EXCEPTIONS)) {
                pack = (TypeVar) wanted;
            } else {
                bindings = takeException(wanted, rest, bindings);
                if (bindings == null) {
                    return null;
                }
            }
        }
        if (pack == null) {
            for (Type exception : rest) {
                if (isChecked(exception)) {
                    return null;
                }
            }
            return bindings;
        }
        for (Type bound : pack.bounds()) {
            rest.removeIf(exception -> !universe.isSubtype(exception, bound) && !universe.isChecked(exception));
        }
        return bind(pack, new TypeList(rest), bindings);
    }

    private @Nullable Bindings takeException(Type wanted, List<Type> rest, Bindings known) {
        for (int i = 0; i < rest.size(); i++) {
            Bindings bindings =
                    isVariable(rest.get(i), TypeVar.Kind.EXCEPTIONS) ? null : reference(wanted, rest.get(i), known);
            if (bindings != null) {
                rest.remove(i);
                return bindings;
            }
        }
        return wanted instanceof ClassType && !universe.isChecked(wanted) ? known : null;
    }

    private static @Nullable Bindings bind(TypeVar variable, Type value, Bindings known) {
        Type earlier = known.type(variable);
        if (earlier == null) {
            return known.with(variable, value);
        }
        return earlier.equals(value) ? known : null;
    }

    private static int unboundIn(Type type, Bindings bindings) {
        int open = 0;
        for (TypeVar variable : Types.variablesIn(type)) {
            if (variable.isPatternVariable() && bindings.type(variable) == null) {
                open++;
            }
        }
        return open;
    }

    private static boolean isVariable(Type type, TypeVar.Kind kind) {
        return type instanceof TypeVar variable && variable.kind() == kind;
    }
}
