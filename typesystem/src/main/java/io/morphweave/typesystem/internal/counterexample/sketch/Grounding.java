package io.morphweave.typesystem.internal.counterexample.sketch;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gives a solution's open variables the simplest types within their bounds, different ones if it can. */
final class Grounding {
    private static final int MOST_OPTIONS = 5;
    private static final String LIST = "java/util/List";
    private static final ClassType EXCEPTION = ClassType.of("java/lang/Exception");
    private static final List<Type> SIMPLE = List.of(
            Primitive.INT,
            ClassType.STRING,
            Primitive.LONG,
            Primitive.DOUBLE,
            Primitive.BOOLEAN,
            Primitive.CHAR,
            ClassType.OBJECT);
    private static final List<Type> WIDE = List.of(ClassType.OBJECT, ClassType.of("java/lang/Number"));
    // An option that stands for a class yet to be declared.
    private static final Type NEW = new TypeList(List.of());

    private final Solution solution;
    private final Roles roles;
    private final NewClasses classes;
    private final Choices choices;
    private final Map<TypeVar, Type> values = new HashMap<>();
    private final Set<TypeVar> started = new HashSet<>();
    private final Set<Type> used = new HashSet<>();
    private final Substitution grounding = new Substitution(this::valueOf);

    Grounding(Solution solution, Roles roles, NewClasses classes, Choices choices) {
        this.solution = solution;
        this.roles = roles;
        this.classes = classes;
        this.choices = choices;
    }

    Type of(Type type) {
        return grounding.apply(solution.resolve(type));
    }

    List<Type> of(List<Type> types) {
        return grounding.spread(solution.resolve(types));
    }

    private Type valueOf(TypeVar variable) {
        Type known = values.get(variable);
        if (known != null) {
            return known;
        }
        // Bounds may run in a circle.
        if (!started.add(variable)) {
            return Types.erasure(variable);
        }
        Type value = choose(variable);
        values.put(variable, value);
        used.add(Substitution.boxed(value));
        return value;
    }

    private Type choose(TypeVar variable) {
        if (variable.isPack()) {
            return new TypeList(
                    choices.pick(variable.kind() == TypeVar.Kind.EXCEPTIONS ? clauses(variable) : lists(variable)));
        }
        Type erasure = roles.erasure(variable);
        if (!erasure.equals(variable)) {
            return erasingTo(variable, of(erasure));
        }
        List<Type> bounds = roles.bounds(variable);
        List<Type> known = groundAround(variable, bounds);
        if (roles.needsArguments(variable)
                && known.stream().allMatch(classes::canBeExtended)
                && choices.usually(true)) {
            return known.isEmpty() ? ClassType.of(LIST, Wildcard.ANY) : declareGeneric(variable, bounds);
        }
        List<Type> options = options(variable, known);
        Type value = choices.pick(options.subList(0, Math.min(options.size(), MOST_OPTIONS)));
        return value.equals(NEW) ? declare(variable, bounds) : value;
    }

    private List<List<Type>> clauses(TypeVar pack) {
        List<Type> bounds = of(pack.bounds());
        return bounds.isEmpty() || bounds.equals(List.of(ClassType.THROWABLE))
                ? List.of(List.of(), List.of(EXCEPTION), List.of(ClassType.THROWABLE))
                : List.of(List.of(), bounds.subList(0, 1));
    }

    private List<List<Type>> lists(TypeVar pack) {
        Type element = pack.bounds().isEmpty()
                ? Primitive.INT
                : Types.erasure(pack.bounds().get(0));
        return List.of(List.of(), List.of(element), List.of(element, element));
    }

    /** The model itself, or its class with other type arguments. */
    private Type erasingTo(TypeVar variable, Type model) {
        Set<Type> options = new LinkedHashSet<>();
        if (model instanceof ClassType named) {
            if (named.isParameterized()
                    && (!named.arguments().contains(Wildcard.ANY)
                            || !roles.below(variable).isEmpty())) {
                options.add(named);
            }
            groundAround(variable, solution.upperBounds(variable)).stream()
                    .filter(bound -> Types.erasure(bound).equals(named.raw())
                            && Types.variablesIn(bound).isEmpty())
                    .forEach(options::add);
            ClassDef definition = classes.universe().find(named.name());
            int arity = definition == null ? 0 : definition.typeParameters().size();
            for (Type argument : List.of(ClassType.STRING, Primitive.INT.box())) {
                options.add(new ClassType(named.name(), Collections.nCopies(arity, argument), null));
            }
        }
        options.add(model);
        options.add(Types.erasure(model));
        return choices.pick(List.copyOf(options));
    }

    private List<Type> options(TypeVar variable, List<Type> bounds) {
        List<Type> below = roles.below(variable);
        boolean isOwner = roles.owners().contains(variable)
                || !roles.annotations(variable).isEmpty();
        boolean mayBePrimitive = solution.mayBePrimitive(variable) && below.isEmpty();
        Stream<Type> plain = Stream.concat(
                below.isEmpty()
                        ? SIMPLE.stream()
                                .sorted(Comparator.comparing(type -> !mayBePrimitive && type instanceof Primitive))
                        : Stream.concat(
                                WIDE.stream(),
                                below.stream()
                                        .filter(type -> Types.variablesIn(type).isEmpty())),
                mayBePrimitive && bounds.isEmpty() ? Stream.of(Primitive.VOID) : Stream.empty());
        Stream<Type> named = bounds.stream()
                .flatMap(bound -> bound instanceof ClassType type ? classes.withPermitted(type) : Stream.of(bound));
        List<Type> fitting = Stream.concat(isOwner ? Stream.empty() : plain, named)
                .map(type -> mayBePrimitive && !isOwner ? type : Substitution.boxed(type))
                .filter(type -> Types.variablesIn(type).isEmpty() && fits(type, variable, bounds, below))
                .distinct()
                .toList();
        boolean isExtensible = bounds.stream().allMatch(classes::canBeExtended);
        Set<Type> options = new LinkedHashSet<>();
        if (isOwner && isExtensible) {
            options.add(NEW);
        } else if (fitting.contains(Primitive.VOID) && roles.isOnlyResult(variable)) {
            options.add(Primitive.VOID);
        }
        fitting.stream()
                .filter(type -> !used.contains(Substitution.boxed(type)))
                .limit(2)
                .forEach(options::add);
        if (isExtensible && options.isEmpty()) {
            options.add(NEW);
        }
        // A generic type is the only kind that has the erasure of another.
        if (!isOwner && bounds.isEmpty()) {
            options.add(ClassType.of(LIST, ClassType.STRING));
        }
        fitting.stream()
                .filter(type -> used.contains(Substitution.boxed(type)))
                .limit(1)
                .forEach(options::add);
        options.add(isExtensible || fitting.isEmpty() ? NEW : fitting.get(0));
        options.addAll(fitting);
        return List.copyOf(options);
    }

    private boolean fits(Type type, TypeVar variable, List<Type> bounds, List<Type> below) {
        Universe universe = classes.universe();
        Type boxed = Substitution.boxed(type);
        Substitution self = new Substitution(other -> other.equals(variable) ? boxed : null);
        return bounds.stream().allMatch(bound -> universe.isSubtype(boxed, self.apply(bound)))
                && below.stream().allMatch(sub -> !Types.variablesIn(sub).isEmpty() || universe.isSubtype(sub, boxed));
    }

    /** The bounds with a value for every variable but the one that they belong to. */
    private List<Type> groundAround(TypeVar variable, List<Type> bounds) {
        Substitution others = new Substitution(other -> other.equals(variable) ? null : valueOf(other));
        return bounds.stream()
                .map(bound -> Substitution.boxed(others.apply(bound)))
                .toList();
    }

    private ClassType declareGeneric(TypeVar variable, List<Type> bounds) {
        String name = classes.reserve(false).name();
        TypeVar parameter = new TypeVar(name, "T", TypeVar.Kind.CLASS_PARAMETER, List.of(), List::of);
        ClassType any = ClassType.of(name, Wildcard.ANY);
        values.put(variable, any);
        classes.declare(ClassType.of(name, parameter), false, of(bounds), roles.annotations(variable));
        return any;
    }

    private ClassType declare(TypeVar variable, List<Type> bounds) {
        boolean isInterface = groundAround(variable, bounds).stream().noneMatch(classes::isClass)
                && roles.owners().contains(variable)
                && choices.usually(roles.sharesAnHeir(variable, classes::isClass));
        ClassType type = classes.reserve(isInterface);
        values.put(variable, type);
        classes.declare(type, isInterface, of(bounds), roles.annotations(variable));
        return type;
    }
}
