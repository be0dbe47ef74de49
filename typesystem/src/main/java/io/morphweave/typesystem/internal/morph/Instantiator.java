package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Constructor;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.plan.Loops;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the class that a morphing class is under some type arguments. Not thread-safe. */
public final class Instantiator {
    private static final int MAX_DEPTH = 32;
    /** Stops arguments that double at each level long before they are too deep. */
    private static final int MAX_CLASSES = 4096;

    private final Universe known;
    private final Spelling spelling;
    private final ClassSource classes = new Classes();
    private final Universe universe = new Universe(classes);
    private final Map<String, InstanceBuilder> builders = new HashMap<>();
    private final Map<String, Instantiation> built = new HashMap<>();
    private final List<String> underWay = new ArrayList<>();
    private final Set<String> circular = new HashSet<>();

    public Instantiator(Universe universe, Function<String, @Nullable MorphingClass> morphingClasses) {
        this.known = universe;
        this.spelling = new Spelling(morphingClasses);
    }

    /** The instance for {@code Logged<Point>} or for its instance type, open or closed. */
    public Instantiation instantiate(ClassType written) {
        ClassType type = spelling.instanceOf(written);
        Instantiation instance = withNeededErrors(build(type.name()));
        // Checked for each use, since uses that share an instance name their variables differently.
        Faults faults = new Faults(InstanceNames.written(type));
        ArgumentRules.checkKinds(InstanceNames.written(type), faults);
        return faults.errors().isEmpty() ? instance : instance.withErrors(faults.errors());
    }

    /** The closed instantiations and all that they need, each once, by name. Needs end at the first error. */
    public List<Instantiation> closure(List<ClassType> written) {
        Map<String, Instantiation> all = new TreeMap<>();
        for (ClassType type : written) {
            collect(build(spelling.instanceOf(type).name()), all);
        }
        return List.copyOf(all.values());
    }

    /** Why a closed instance has no member of this name, if that is because its match is skipped; else null. */
    public @Nullable String whySkipped(ClassType written, String member) {
        Instantiation instance = instantiate(written);
        return new InstanceMatches(universe, builderOf(instance.name()).copy())
                .whySkipped(instance.definition(), member);
    }

    /** The instance of this name, if it has been instantiated or mentioned by one that has. */
    public @Nullable Instantiation named(String name) {
        return spelling.writtenOf(name) == null ? null : withNeededErrors(build(name));
    }

    /** The universe that this was given, and in it the instances met so far and their inner classes. */
    public Universe universe() {
        return universe;
    }

    /** The type with each instantiation in it spelled as an instance, also open ones whose arguments were filled in. */
    public Type spell(Type type) {
        return spelling.of(type);
    }

    Loops loopsIn(Instantiation instance) {
        return new InstanceMatches(universe, builderOf(instance.name()).copy()).loops();
    }

    boolean isMorphing(String className) {
        return spelling.morphingClass(className) != null;
    }

    private Instantiation withNeededErrors(Instantiation instance) {
        // What an instance needs may need those that are still being worked out.
        Instantiation faulty = underWay.isEmpty() ? collect(instance, new HashMap<>()) : null;
        if (faulty == null || !instance.errors().isEmpty()) {
            return instance;
        }
        String note = InstanceNames.readable(builderOf(instance.name()).asked() + " needs it");
        return instance.withErrors(
                faulty.errors().stream().map(error -> error.withNote(note)).toList());
    }

    /** Gives the first instance with an error, if there is one. */
    private @Nullable Instantiation collect(Instantiation instance, Map<String, Instantiation> all) {
        if (all.putIfAbsent(instance.name(), instance) != null) {
            return null;
        }
        Instantiation faulty = instance.errors().isEmpty() ? null : instance;
        for (ClassType need : instance.needs()) {
            faulty = faulty == null ? collect(build(spelling.instanceOf(need).name()), all) : faulty;
        }
        return faulty;
    }

    private Instantiation build(String name) {
        Instantiation done = built.get(name);
        if (done != null) {
            return done;
        }
        InstanceBuilder builder = builderOf(name);
        if (underWay.contains(name)) {
            return builder.withoutGenerated(builder.newFaults());
        }
        if (isTooDeep(builder.asked())) {
            Faults faults = new Faults(builder.asked().raw());
            faults.add(
                    "its type arguments nest deeper than " + MAX_DEPTH + " levels or grow without end",
                    "a morphing class must not instantiate itself with ever larger arguments");
            done = builder.withoutGenerated(faults);
        } else {
            underWay.add(name);
            try {
                done = builder.build();
            } finally {
                underWay.remove(name);
            }
        }
        if (circular.contains(name)) {
            Faults faults = builder.newFaults();
            faults.add(
                    "its members depend on those of another instance, which depend on its own",
                    "let one of the arguments stop inheriting from an instance");
            done = done.withErrors(faults.errors());
        }
        built.put(name, done);
        return done;
    }

    private InstanceBuilder builderOf(String name) {
        InstanceBuilder builder = builders.get(name);
        if (builder == null) {
            ClassType asked = Objects.requireNonNull(spelling.writtenOf(name));
            MorphingClass pattern = spelling.morphingClass(asked.name());
            if (pattern == null
                    || known.find(asked.name()) == null
                    || pattern.parameters().size() != asked.arguments().size()) {
                throw new DiagnosticException(
                        Code.BAD_INPUT, InstanceNames.readable("no morphing class on the class path fits " + asked));
            }
            builder = new InstanceBuilder(
                    classes, spelling, new PatternCopy(known, spelling, pattern, name, asked), asked);
            builders.put(name, builder);
        }
        return builder;
    }

    private static boolean isTooDeep(ClassType written) {
        List<Type> level = written.arguments();
        int count = 0;
        for (int depth = 1; !level.isEmpty(); depth++) {
            count += level.size();
            if (depth > MAX_DEPTH || count > MAX_CLASSES) {
                return true;
            }
            level = level.stream().flatMap(type -> partsOf(type).stream()).toList();
        }
        return false;
    }

    private static List<Type> partsOf(Type type) {
        if (type instanceof ClassType classType) {
            ClassType outer = classType.outer();
            return Stream.concat(classType.arguments().stream(), Stream.ofNullable(outer))
                    .toList();
        }
        if (type instanceof Wildcard wildcard) {
            return List.of(wildcard.bound());
        }
        return type instanceof ArrayType array ? List.of(array.component()) : List.of();
    }

    /** Generates an instance's members only when they are asked for. */
    private final class Classes implements ClassSource {
        @Override
        public @Nullable ClassDef find(String name) {
            String instance = instanceAround(name);
            if (instance == null) {
                return known.find(name);
            }
            InstanceBuilder builder = builderOf(instance);
            return name.equals(instance)
                    ? builder.define(() -> membersOf(name))
                    : builder.copy().innerClass(name);
        }

        @Override
        public List<Constructor> constructors(String name) {
            String instance = instanceAround(name);
            if (instance == null) {
                return known.constructors(name);
            }
            return name.equals(instance)
                    ? build(name).constructors()
                    : builderOf(instance).copy().constructorsOf(InstanceNames.patternOf(name));
        }

        @Override
        public boolean isRestricted(String name) {
            return known.isRestricted(InstanceNames.patternOf(name));
        }

        private List<Member> membersOf(String name) {
            if (underWay.contains(name)) {
                circular.addAll(underWay.subList(underWay.indexOf(name), underWay.size()));
            }
            return build(name).definition().members();
        }

        private @Nullable String instanceAround(String name) {
            String instance = InstanceNames.instanceAround(name);
            return instance != null && spelling.writtenOf(instance) != null ? instance : null;
        }
    }
}
