package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Constructor;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pattern class under an instance's name: what the instance has before any member is generated. */
final class PatternCopy {
    private final Universe universe;
    private final Spelling spelling;
    private final MorphingClass pattern;
    private final String name;
    private final ClassType written;
    private final Bindings arguments;
    private final List<TypeVar> typeParameters = new ArrayList<>();
    private final List<Type> erased;
    private final TypeRewriter renaming;

    PatternCopy(Universe universe, Spelling spelling, MorphingClass pattern, String name, ClassType asked) {
        this.universe = universe;
        this.spelling = spelling;
        this.pattern = pattern;
        this.name = name;
        Map<TypeVar, TypeVar> ownErased = ownErasedVariables(asked);
        this.erased = List.copyOf(ownErased.values());
        this.written = new Substitution(ownErased::get).apply(asked);
        this.arguments = bind();
        Map<TypeVar, TypeVar> copies = new LinkedHashMap<>();
        this.renaming = new TypeRewriter(variable -> null, this::renamed).renewing(pattern.parameters(), name, copies);
        typeParameters.addAll(copies.values());
        typeParameters.addAll(ownErased.values());
    }

    MorphingClass pattern() {
        return pattern;
    }

    String name() {
        return name;
    }

    ClassType written() {
        return written;
    }

    Bindings arguments() {
        return arguments;
    }

    /** The instance's type with its arguments filled in. */
    ClassType type() {
        return new ClassType(name, concat(written.arguments(), erased), null);
    }

    /** A type over the class's parameters, as it is in this instance. */
    Type close(Type type) {
        return spelling.of(arguments.apply(type));
    }

    ClassDef patternClass() {
        return Objects.requireNonNull(universe.find(pattern.name()));
    }

    /** The instance with these members and, as far as they are allowed, its arguments as supertypes. */
    ClassDef define(Predicate<TypeVar> isSupertype, Supplier<List<Member>> members) {
        ClassDef original = patternClass();
        TypeVar extended = pattern.extended();
        ClassType superclass = renaming.apply(Objects.requireNonNullElse(original.superclass(), ClassType.OBJECT));
        if (extended != null && !InstanceNames.isOpen(name)) {
            superclass = isSupertype.test(extended) ? (ClassType) close(extended) : ClassType.OBJECT;
        }
        Map<String, ClassType> interfaces = new LinkedHashMap<>();
        for (TypeVar variable : pattern.implemented()) {
            if (!InstanceNames.isOpen(name)
                    && isSupertype.test(variable)
                    && close(variable) instanceof ClassType type) {
                interfaces.putIfAbsent(type.name(), type);
            }
        }
        for (ClassType fixed : original.interfaces()) {
            ClassType type = renaming.apply(fixed);
            interfaces.putIfAbsent(type.name(), type);
        }
        return new ClassDef(
                name,
                original.flags(),
                name.substring(name.lastIndexOf('/') + 1),
                null,
                List.copyOf(typeParameters),
                superclass,
                List.copyOf(interfaces.values()),
                List.of(),
                original.lazyAnnotations(),
                members);
    }

    /** Static members stay in the pattern class, and a private method gives way to any namesake. */
    List<Member> ordinaryMembers() {
        return patternClass().members().stream()
                .filter(member -> !member.is(Flags.STATIC) && !(member.isMethod() && member.is(Flags.PRIVATE)))
                .map(member -> copy(member, name, renaming))
                .toList();
    }

    /** The constructors of the pattern class, or of a class in it. */
    List<Constructor> constructorsOf(String original) {
        return universe.constructors(original).stream()
                .map(constructor -> new Constructor(constructor.flags(), renaming.apply(constructor.signature())))
                .toList();
    }

    /** The instance's copy of an inner class of the pattern class; null if there is none of this name. */
    @Nullable
    ClassDef innerClass(String innerName) {
        ClassDef original = universe.find(InstanceNames.patternOf(innerName));
        String outer = original == null ? null : original.outer();
        if (original == null || outer == null || !isCloned(original.name())) {
            return null;
        }
        Map<TypeVar, TypeVar> copies = new LinkedHashMap<>();
        TypeRewriter inner = renaming.renewing(original.typeParameters(), innerName, copies);
        return new ClassDef(
                innerName,
                original.flags(),
                original.simpleName(),
                name + outer.substring(pattern.name().length()),
                List.copyOf(copies.values()),
                inner.apply(Objects.requireNonNullElse(original.superclass(), ClassType.OBJECT)),
                original.interfaces().stream().map(inner::apply).toList(),
                List.of(),
                original.lazyAnnotations(),
                new Lazy<>(() -> original.members().stream()
                        .map(member -> copy(member, innerName, inner))
                        .toList()));
    }

    Map<String, String> renames() {
        Map<String, String> renames = new TreeMap<>();
        renames.put(pattern.name(), name);
        for (ClassType open : pattern.open()) {
            renames.put(spelling.of(open).name(), ((ClassType) close(open)).name());
        }
        return renames;
    }

    Signature rename(Signature signature) {
        return renaming.apply(signature);
    }

    private ClassType renamed(ClassType before, ClassType type) {
        if (InstanceNames.isOpen(type.name()) && InstanceNames.isInstance(type.name())) {
            ClassType closed = (ClassType) close(before);
            List<Type> own = InstanceNames.written(type).arguments();
            List<Type> rest = closed.arguments();
            return new ClassType(closed.name(), concat(own, rest.subList(own.size(), rest.size())), null);
        }
        if (type.name().equals(pattern.name())) {
            return new ClassType(name, type.arguments().isEmpty() ? List.of() : concat(type.arguments(), erased), null);
        }
        ClassType outer = type.outer();
        ClassType outerBefore = before.outer();
        return outer != null && outerBefore != null && type.name().startsWith(outerBefore.name() + "$")
                ? new ClassType(
                        outer.name() + type.name().substring(outerBefore.name().length()), type.arguments(), outer)
                : type;
    }

    private boolean isCloned(String className) {
        ClassDef definition = className.startsWith(pattern.name() + "$") ? universe.find(className) : null;
        String outer = definition == null ? null : definition.outer();
        return outer != null
                && outer.length() < className.length()
                && (outer.equals(pattern.name()) || isCloned(outer));
    }

    private static Member copy(Member member, String owner, TypeRewriter rewriter) {
        Signature signature = rewriter.apply(member.signature());
        return new Member(
                member.kind(),
                owner,
                member.name(),
                member.isMethod()
                        ? signature.methodDescriptor()
                        : signature.result().descriptor(),
                member.flags(),
                () -> signature,
                member.lazyAnnotations(),
                null);
    }

    /** Whoever asks first, the instance's variables have the same names. */
    private Map<TypeVar, TypeVar> ownErasedVariables(ClassType asked) {
        Map<TypeVar, TypeVar> own = new LinkedHashMap<>();
        Substitution substitution = new Substitution(own::get);
        Set<String> taken = pattern.parameters().stream().map(TypeVar::name).collect(Collectors.toSet());
        for (TypeVar variable : InstanceNames.erasedVariables(asked)) {
            String label = "T" + (own.size() + 1);
            while (taken.contains(label)) {
                label += "_";
            }
            own.put(
                    variable,
                    new TypeVar(
                            name,
                            label,
                            TypeVar.Kind.CLASS_PARAMETER,
                            List.of(),
                            () -> substitution.spread(variable.bounds())));
        }
        return own;
    }

    private Bindings bind() {
        List<List<? extends Type>> lists = new ArrayList<>();
        lists.add(pattern.parameters());
        for (Rule rule : pattern.members().rules()) {
            lists.add(((ClassType) rule.declaration().target()).arguments());
        }
        Bindings bindings = Bindings.EMPTY;
        for (List<? extends Type> variables : lists) {
            for (int i = 0; i < variables.size(); i++) {
                TypeVar variable = (TypeVar) variables.get(i);
                // A wildcard is reported; its bound lets the instance be described all the same.
                Type argument = written.arguments().get(i);
                Type value = argument instanceof Wildcard ? Types.erasure(argument) : argument;
                bindings = bindings.type(variable) == null ? bindings.with(variable, value) : bindings;
            }
        }
        return bindings;
    }

    private static List<Type> concat(List<Type> first, List<Type> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
