package io.morphweave.typesystem.internal.counterexample.sketch;

import io.morphweave.typesystem.internal.counterexample.program.Legality;
import io.morphweave.typesystem.internal.counterexample.program.Program;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.proof.solve.Hierarchies;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that a sketch declares, as they come into being. */
final class NewClasses {
    private final Universe known;
    private final String home;
    private final Choices choices;
    private final Set<String> names = new HashSet<>();
    private final Map<String, Program.NewClass> classes = new LinkedHashMap<>();
    private Universe universe;

    NewClasses(Universe known, String home, Choices choices) {
        this.known = known;
        this.home = home;
        this.choices = choices;
        this.universe = known;
    }

    Universe universe() {
        return universe;
    }

    Program program() {
        return new Program(home, List.copyOf(classes.values()));
    }

    /** A name that no class has. */
    ClassType reserve(boolean isInterface) {
        String letters = isInterface ? "IJK" : "CDGH";
        for (int i = 0; ; i++) {
            String name = home
                    + letters.charAt(i % letters.length())
                    + (i < letters.length() ? "" : i / letters.length() + 1);
            if (known.find(name) == null && names.add(name)) {
                return ClassType.of(name);
            }
        }
    }

    /** Declares a subtype of all of the bounds. */
    void declare(ClassType type, boolean isInterface, List<Type> bounds, List<String> annotations) {
        List<ClassType> all = new ArrayList<>();
        for (Type bound : bounds) {
            if (bound instanceof ClassType above && !above.equals(ClassType.OBJECT) && !above.equals(type)) {
                List<ClassType> open = withPermitted(withoutWildcards(above, type))
                        .filter(this::isOpen)
                        .toList();
                all.add(open.isEmpty() ? above : choices.pick(open));
            }
        }
        List<ClassType> lowest = all.stream()
                .distinct()
                .filter(above -> all.stream().noneMatch(other -> !other.equals(above) && covers(other, above)))
                .toList();
        put(new Program.NewClass(type, isInterface, lowest, annotations, List.of()));
    }

    void put(Program.NewClass own) {
        classes.put(own.type().name(), own);
        universe = program().over(known);
    }

    Program.@Nullable NewClass find(Type type) {
        return type instanceof ClassType named ? classes.get(named.name()) : null;
    }

    boolean isClass(Type type) {
        return type instanceof ClassType named && new Hierarchies(universe).isClass(named.name());
    }

    /** Whether a new class can be a subtype of this one, if only through a permitted subclass. */
    boolean canBeExtended(Type type) {
        return type instanceof ClassType named && withPermitted(named).anyMatch(this::isOpen);
    }

    /** The class and, if it is sealed, those that it permits. */
    Stream<ClassType> withPermitted(ClassType type) {
        ClassDef definition = universe.find(type.name());
        return Stream.concat(
                Stream.of(type),
                Stream.ofNullable(definition)
                        .flatMap(parent -> parent.permitted().stream())
                        .filter(heir ->
                                universe.isSubclass(heir, type.name()) && !universe.isSubclass(type.name(), heir))
                        .flatMap(heir -> withPermitted(ClassType.of(heir))));
    }

    /** The type with an argument in place of each wildcard; {@code self} meets a bound like that of {@code Enum}. */
    ClassType withoutWildcards(ClassType type, ClassType self) {
        ClassDef definition = universe.find(type.name());
        List<Type> arguments = new ArrayList<>(type.arguments());
        for (int i = 0;
                definition != null
                        && i
                                < Math.min(
                                        arguments.size(),
                                        definition.typeParameters().size());
                i++) {
            TypeVar parameter = definition.typeParameters().get(i);
            if (arguments.get(i) instanceof Wildcard wildcard) {
                Type widest =
                        Types.variablesIn(parameter.bounds()).contains(parameter) ? self : Types.erasure(parameter);
                arguments.set(i, wildcard.isUnbounded() ? widest : wildcard.bound());
            }
        }
        return new ClassType(type.name(), arguments, type.outer());
    }

    /** A raw subclass stands for its superclass too, since no class can have both. */
    private boolean covers(ClassType sub, ClassType sup) {
        return universe.isSubtype(sub, sup)
                || (!sub.name().equals(sup.name()) && sup.raw().equals(universe.asSuper(sub, sup.name())));
    }

    private boolean isOpen(ClassType type) {
        ClassDef definition = universe.find(type.name());
        return definition == null || Legality.isOpen(definition);
    }
}
