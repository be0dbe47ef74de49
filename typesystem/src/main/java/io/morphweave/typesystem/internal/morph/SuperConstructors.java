package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Constructor;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The constructors that an instance can call in the class that it extends. */
final class SuperConstructors {
    private final Universe universe;
    private final PatternCopy copy;
    private final ClassType superclass;
    private final Faults faults;
    private final List<Instantiation.SuperConstructor> accessible;

    SuperConstructors(Universe universe, PatternCopy copy, ClassType superclass, Faults faults) {
        this.universe = universe;
        this.copy = copy;
        this.superclass = superclass;
        this.faults = faults;
        boolean isNeighbour = ClassDef.packageOf(superclass.name()).equals(ClassDef.packageOf(copy.name()));
        // Sorted, because a class read from source may list them in another order than its class file.
        this.accessible = universe.constructors(superclass.name()).stream()
                .filter(constructor -> InheritedMethods.reach(constructor.flags()) > (isNeighbour ? 0 : 1))
                .map(constructor -> new Instantiation.SuperConstructor(
                        new Constructor(
                                constructor.flags() & (Flags.ACCESS | Flags.VARARGS),
                                universe.asMemberOf(superclass, constructor.signature())),
                        constructor.signature().methodDescriptor()))
                .sorted(Comparator.comparing(Instantiation.SuperConstructor::descriptor))
                .toList();
    }

    /** Of two that the type arguments make alike, which no caller could tell apart, neither. */
    List<Instantiation.SuperConstructor> forwarded() {
        List<Instantiation.SuperConstructor> forwarded = accessible.stream()
                .filter(one -> accessible.stream()
                                .filter(other -> Types.sameErasure(parametersOf(one), parametersOf(other)))
                                .count()
                        == 1)
                .toList();
        if (forwarded.isEmpty()) {
            faults.add(
                    superclass + " has no constructor that " + copy.pattern() + " may call",
                    "give it a public or protected constructor");
        }
        return forwarded;
    }

    /** The most specific constructor that takes the arguments as they are; empty after a fault. */
    Optional<Instantiation.SuperConstructor> called(List<Type> written) {
        List<Type> arguments = written.stream().map(copy::close).toList();
        List<Instantiation.SuperConstructor> applicable =
                accessible.stream().filter(one -> takes(one, arguments)).toList();
        List<Instantiation.SuperConstructor> best = applicable.stream()
                .filter(one -> applicable.stream().allMatch(other -> takes(other, parametersOf(one))))
                .toList();
        String call = "super(" + new TypeList(arguments) + ")";
        if (best.size() != 1) {
            faults.add(
                    superclass + " has " + (applicable.isEmpty() ? "no accessible" : "more than one")
                            + " constructor for " + call,
                    "pass arguments of exactly the types that one of its constructors takes");
            return Optional.empty();
        }
        for (Type thrown : best.get(0).constructor().signature().exceptions()) {
            if (universe.isChecked(thrown) && !isDeclared(thrown)) {
                faults.add(call + " throws " + thrown, "declare it on the constructors of " + copy.pattern());
            }
        }
        return Optional.of(best.get(0));
    }

    private boolean isDeclared(Type thrown) {
        return universe.constructors(copy.pattern().name()).stream()
                .allMatch(own -> own.signature().exceptions().stream()
                        .anyMatch(declared -> universe.isSubtype(thrown, copy.close(declared))));
    }

    private boolean takes(Instantiation.SuperConstructor constructor, List<Type> arguments) {
        List<Type> parameters = parametersOf(constructor);
        List<TypeVar> inferred = constructor.constructor().signature().typeParameters();
        return parameters.size() == arguments.size()
                && IntStream.range(0, parameters.size()).allMatch(i -> {
                    Type parameter = parameters.get(i);
                    boolean isFixed = Collections.disjoint(Types.variablesIn(parameter), inferred);
                    return universe.isSubtype(arguments.get(i), isFixed ? parameter : Types.erasure(parameter));
                });
    }

    private static List<Type> parametersOf(Instantiation.SuperConstructor constructor) {
        return constructor.constructor().signature().parameters();
    }
}
