package io.morphweave.typesystem.internal.proof.solve;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws the conclusions of a solution's subtype facts, and finds those that no program can meet. */
public final class BoundSolver {
    private static final TypeVar UNKNOWN = new TypeVar("", "?", TypeVar.Kind.ANY, List.of(), List::of);

    private final Universe universe;
    private final Hierarchies hierarchies;
    private final Variables variables;

    public BoundSolver(Universe universe, Hierarchies hierarchies, Variables variables) {
        this.universe = universe;
        this.hierarchies = hierarchies;
        this.variables = variables;
    }

    /**
     * The solution with all that follows from it, or null if it is contradictory.
     *
     * @param classes the types that stand for a class, and so never for a type variable
     */
    public @Nullable Solution settle(Solution known, List<Type> classes) {
        Solution solution = known;
        Solution before;
        do {
            before = solution;
            for (Type subject : subjects(before, classes)) {
                solution = solution == null ? null : meetBounds(solution, subject);
            }
            for (Type type : classes) {
                solution = solution == null ? null : findClass(solution, type);
            }
            if (solution == null) {
                return null;
            }
        } while (solution.exact().size() > before.exact().size());
        return erasuresFit(solution, classes) ? solution : null;
    }

    /** The classes and interfaces that the type is known to be, or to extend. */
    public static List<ClassType> classBounds(Solution solution, Type type) {
        if (solution.resolve(type) instanceof ClassType known) {
            return List.of(known);
        }
        return solution.upperBounds(type).stream()
                .filter(ClassType.class::isInstance)
                .map(ClassType.class::cast)
                .toList();
    }

    private static Set<Type> subjects(Solution solution, List<Type> classes) {
        Set<Type> subjects = new LinkedHashSet<>();
        classes.forEach(type -> subjects.add(solution.resolve(type)));
        solution.subtypes().forEach(fact -> subjects.add(solution.resolve(fact.sub())));
        return subjects;
    }

    private @Nullable Solution meetBounds(Solution known, Type subject) {
        Type value = known.resolve(subject);
        Type type = Substitution.boxed(value);
        List<Type> bounds = known.upperBounds(type).stream()
                .filter(bound -> !(bound instanceof TypeVar))
                .toList();
        Solution solution = known;
        for (int i = 0; i < bounds.size() && solution != null; i++) {
            if (!mayBeSubtype(value, bounds.get(i))) {
                return null;
            }
            solution = relateParts(solution, type, bounds.get(i));
            for (Type other : type instanceof TypeVar ? bounds.subList(0, i) : List.of(type)) {
                solution = solution == null ? null : shareArguments(solution, other, bounds.get(i));
            }
        }
        return solution;
    }

    /** One wildcard contains another only if their bounds are subtypes (JLS 4.5.1). */
    private Solution relateParts(Solution known, Type sub, Type sup) {
        if (sub instanceof TypeVar || sup instanceof TypeVar) {
            boolean isNew = !sub.equals(sup) && !known.upperBounds(sub).contains(sup);
            return isNew ? known.withSubtype(sub, sup) : known;
        }

        Solution solution = known;
        if (sub instanceof ClassType one
                && sup instanceof ClassType other
                && one.name().equals(other.name())) {
            ClassDef definition = universe.find(one.name());
            for (int i = 0;
                    definition != null
                            && i
                                    < Math.min(
                                            one.arguments().size(),
                                            other.arguments().size());
                    i++) {
                // A parameter's own bound may be what makes a wildcard fit.
                if (one.arguments().get(i) instanceof Wildcard a
                        && other.arguments().get(i) instanceof Wildcard b
                        && a.isUpper() == b.isUpper()
                        && definition.typeParameters().get(i).bounds().stream().allMatch(ClassType.OBJECT::equals)) {
                    solution = a.isUpper()
                            ? relateParts(solution, a.bound(), b.bound())
                            : relateParts(solution, b.bound(), a.bound());
                }
            }
        }
        return solution;
    }

    private boolean mayBeSubtype(Type value, Type bound) {
        Type type = Substitution.boxed(value);
        if (type instanceof ClassType known) {
            return bound instanceof ClassType wanted && hierarchies.mayExtend(known.name(), wanted.name());
        }
        if (!(type instanceof ArrayType array)) {
            return true;
        }
        if (!(bound instanceof ArrayType wanted)) {
            return universe.isSubtype(array, Types.erasure(bound));
        }
        if (array.component() instanceof Primitive || wanted.component() instanceof Primitive) {
            return array.equals(wanted);
        }
        return wanted.component() instanceof TypeVar || mayBeSubtype(array.component(), wanted.component());
    }

    /** A type has each generic supertype with one list of arguments (JLS 8.1.5). */
    private @Nullable Solution shareArguments(Solution known, Type left, Type right) {
        if (!(left instanceof ClassType one && right instanceof ClassType other)) {
            return known;
        }
        Solution solution = known;
        for (ClassType a : universe.supertypes(hideWildcards(one))) {
            ClassType b = a.arguments().isEmpty() ? null : universe.asSuper(hideWildcards(other), a.name());
            for (int i = 0;
                    b != null
                            && i < Math.min(a.arguments().size(), b.arguments().size())
                            && solution != null;
                    i++) {
                if (isCertain(solution, a.arguments().get(i))
                        && isCertain(solution, b.arguments().get(i))) {
                    solution = Unifier.exact(
                            solution, a.arguments().get(i), b.arguments().get(i));
                }
            }
        }
        return solution;
    }

    private static ClassType hideWildcards(ClassType type) {
        return new ClassType(
                type.name(),
                type.arguments().stream()
                        .map(argument -> argument instanceof Wildcard ? UNKNOWN : argument)
                        .toList(),
                type.outer());
    }

    // A box does not tell whether the variable behind it is primitive.
    private static boolean isCertain(Solution solution, Type argument) {
        return Types.variablesIn(solution.resolve(argument)).stream()
                .noneMatch(variable -> variable.isPack() || solution.mayBePrimitive(variable));
    }

    private @Nullable Solution findClass(Solution known, Type type) {
        if (!(known.resolve(type) instanceof TypeVar variable)) {
            return known;
        }
        List<String> bounds =
                classBounds(known, variable).stream().map(ClassType::name).toList();
        for (String bound : bounds) {
            if (hierarchies.isFinal(bound)) {
                return Unifier.exact(known, variable, variables.open(ClassType.of(bound)));
            }
        }
        return hierarchies.canMeet(bounds) ? known : null;
    }

    /** A class among a type's bounds is a bound of its erasure too. An interface need not be. */
    private boolean erasuresFit(Solution solution, List<Type> classes) {
        Map<Type, Set<String>> boundsByErasure = new HashMap<>();
        for (Type subject : subjects(solution, classes)) {
            if (subject instanceof TypeVar) {
                Set<String> bounds = boundsByErasure.computeIfAbsent(solution.erasure(subject), key -> new HashSet<>());
                // The variable that stands for an erasure is itself one of the types that have it.
                Stream.of(subject, solution.erasure(subject))
                        .filter(TypeVar.class::isInstance)
                        .flatMap(variable -> classBounds(solution, variable).stream())
                        .map(ClassType::name)
                        .filter(hierarchies::isClass)
                        .forEach(bounds::add);
            }
        }
        return boundsByErasure.entrySet().stream()
                .allMatch(entry -> hierarchies.canBeBounds(entry.getValue())
                        && entry.getValue().stream()
                                .allMatch(bound -> mayBeSubtype(entry.getKey(), ClassType.of(bound))));
    }
}
