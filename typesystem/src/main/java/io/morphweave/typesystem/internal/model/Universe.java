package io.morphweave.typesystem.internal.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes in sight, and the questions that need them. Thread-safe, and it holds no lock while
 * it asks its source for a class.
 */
public final class Universe {
    private final ClassSource source;
    private final Map<String, Optional<ClassDef>> classes = new ConcurrentHashMap<>();
    private final Set<String> undecided = ConcurrentHashMap.newKeySet();
    private volatile boolean lacksClasses;
    private final Hierarchy hierarchy;
    private final Subtyping subtyping;
    private final Inheritance inheritance;

    public Universe(ClassSource source) {
        this.source = source;
        this.hierarchy = new Hierarchy(this);
        this.subtyping = new Subtyping(this);
        this.inheritance = new Inheritance(this);
    }

    public @Nullable ClassDef find(String name) {
        Optional<ClassDef> known = classes.get(name);
        if (known == null) {
            Optional<ClassDef> found = Optional.ofNullable(source.find(name));
            if (found.isEmpty()) {
                lacksClasses = true;
            }
            known = Objects.requireNonNullElse(classes.putIfAbsent(name, found), found);
        }
        return known.orElse(null);
    }

    public List<Constructor> constructors(String className) {
        return source.constructors(className);
    }

    /** Whether the class is a private or protected member of another. */
    public boolean isRestricted(String className) {
        return source.isRestricted(className);
    }

    /** The classes whose absence has left a match undecided. */
    public Set<String> missing() {
        return new TreeSet<>(undecided);
    }

    /** Notes that a match was just decided without whatever is missing among the type and its supertypes. */
    public void doubtSupertypes(Type type) {
        if (lacksClasses) {
            for (ClassType supertype : supertypes(type)) {
                if (find(supertype.name()) == null) {
                    undecided.add(supertype.name());
                }
            }
        }
    }

    /** Like {@link #doubtSupertypes}, for a question that no interface can settle. */
    public void doubtSuperclasses(Type type) {
        Set<String> seen = new HashSet<>();
        Type level = lacksClasses ? Types.erasure(type) : null;
        while (level instanceof ClassType current && seen.add(current.name())) {
            ClassDef definition = find(current.name());
            if (definition == null) {
                undecided.add(current.name());
            }
            level = definition == null ? null : definition.superclass();
        }
    }

    /** Notes that the type failed to meet the bound, perhaps only because a class is missing. */
    public void doubtBound(Type type, Type bound) {
        if (lacksClasses && bound instanceof ClassType wanted && asSuper(type, wanted.name()) == null) {
            ClassDef definition = find(wanted.name());
            if (definition == null || definition.isInterface()) {
                doubtSupertypes(type);
            } else if (!definition.is(Flags.FINAL)) {
                doubtSuperclasses(type);
            }
        } else if (lacksClasses && bound instanceof ClassType wanted) {
            // The class fits, so a type argument does not.
            Objects.requireNonNull(asSuper(type, wanted.name())).arguments().forEach(this::doubtSupertypes);
        }
    }

    /** The type of {@code this} in the class. */
    public ClassType selfType(ClassDef definition) {
        return hierarchy.selfType(definition);
    }

    /**
     * The class types that a value of this type has, each before its own supertypes, with type
     * arguments filled in.
     */
    public List<ClassType> supertypes(Type type) {
        return hierarchy.supertypes(type);
    }

    public @Nullable ClassType asSuper(Type type, String className) {
        if (type instanceof ClassType classType && classType.name().equals(className)) {
            return classType;
        }
        for (ClassType supertype : supertypes(type)) {
            if (supertype.name().equals(className)) {
                return supertype;
            }
        }
        return null;
    }

    /** A signature declared in the class of {@code type}, as a member of {@code type}. */
    public Signature asMemberOf(ClassType type, Signature signature) {
        if (hierarchy.isRaw(type)) {
            return Types.erasure(signature);
        }
        return Hierarchy.hasWildcards(type)
                ? capture(type).member(signature, this)
                : new Substitution(hierarchy.argumentsOf(type)::get).apply(signature);
    }

    /** Whether the type is raw or has wildcards, so that its values differ in their type arguments. */
    public boolean hasUnknownArguments(ClassType type) {
        return Hierarchy.hasWildcards(type) || hierarchy.isRaw(type);
    }

    Capture capture(ClassType type) {
        return new Capture(hierarchy.argumentsOf(type));
    }

    public boolean isSubclass(String sub, String sup) {
        return sub.equals(sup) || sup.equals(ClassType.OBJECT.name()) || hierarchy.isSubclass(sub, sup);
    }

    /** Java's subtyping, without boxing or widening of primitives. */
    public boolean isSubtype(Type sub, Type sup) {
        return subtyping.holds(sub, sup);
    }

    /** Whether the type is a variable that can match a primitive: one whose bounds some box meets. */
    public boolean mayMatchPrimitive(Type type) {
        return type instanceof TypeVar variable
                && variable.kind() == TypeVar.Kind.ANY
                && Stream.of(Primitive.values())
                        .anyMatch(primitive -> variable.bounds().stream()
                                .allMatch(bound -> !(bound instanceof ClassType wanted)
                                        || isSubclass(primitive.box().name(), wanted.name())));
    }

    /** An exception whose class is missing counts as checked. */
    public boolean isChecked(Type exception) {
        return asSuper(exception, "java/lang/RuntimeException") == null
                && asSuper(exception, "java/lang/Error") == null;
    }

    /** What {@code T.methods} or {@code T.fields} hold when {@code T} is the target. */
    public List<Member> members(Type type, Member.Kind kind) {
        return inheritance.members(type, kind);
    }
}
