package io.morphweave.typesystem.internal.counterexample.program;

import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Where an annotation may stand, and how to write it there. */
final class AnnotationUses {
    private static final String TARGET = "java/lang/annotation/Target";
    // The compiler asks more of what these stand on.
    private static final Set<String> CHECKED =
            Set.of("java/lang/FunctionalInterface", "java/lang/SafeVarargs", "java/lang/Override");

    private final World world;

    AnnotationUses(World world) {
        this.world = world;
    }

    /** Whether the annotation can be written on one of the places, which are names of {@code ElementType}. */
    boolean mayMark(String annotation, String... places) {
        return !CHECKED.contains(annotation)
                && world.definition(annotation).annotations().stream()
                        .filter(meta -> meta.name().equals(TARGET))
                        .flatMap(meta -> meta.values().values().stream())
                        .allMatch(value -> names(value, List.of(places)))
                && hasValues(annotation);
    }

    /** The annotation with a value for each element that has no default. */
    String write(String annotation, Function<Type, String> names) {
        List<Member> required = required(annotation);
        String values = required.stream()
                .map(element -> (required.size() == 1 && element.name().equals("value") ? "" : element.name() + " = ")
                        + value(element.signature().result(), names))
                .collect(Collectors.joining(", "));
        return "@" + names.apply(ClassType.of(annotation)) + (values.isEmpty() ? "" : "(" + values + ")");
    }

    private boolean hasValues(String annotation) {
        return required(annotation).stream()
                .allMatch(element -> !(element.signature().result() instanceof ClassType type) || hasValue(type));
    }

    private boolean hasValue(ClassType type) {
        if (!Program.classTypesIn(type).allMatch(part -> world.canName(part.name()))) {
            return false;
        }
        ClassDef definition = world.definition(type.name());
        return definition.is(Flags.ANNOTATION)
                ? hasValues(type.name())
                : !definition.is(Flags.ENUM) || constant(definition).isPresent();
    }

    private String value(Type type, Function<Type, String> names) {
        if (!(type instanceof ClassType named)) {
            return type instanceof ArrayType ? "{}" : JavaSource.zero(type);
        }
        ClassDef definition = world.definition(named.name());
        if (definition.is(Flags.ANNOTATION)) {
            return write(named.name(), names);
        }
        if (definition.is(Flags.ENUM)) {
            return names.apply(named) + "." + constant(definition).orElseThrow();
        }
        Type literal =
                named.arguments().isEmpty() ? Wildcard.ANY : named.arguments().get(0);
        return named.equals(ClassType.STRING) ? "\"\"" : names.apply(Types.erasure(literal)) + ".class";
    }

    private List<Member> required(String annotation) {
        return world.definition(annotation).members().stream()
                .filter(member -> member.isMethod() && member.is(Flags.ABSTRACT) && member.defaultValue() == null)
                .toList();
    }

    private static Optional<String> constant(ClassDef definition) {
        return definition.members().stream()
                .filter(member -> !member.isMethod() && member.is(Flags.ENUM))
                .map(Member::name)
                .findFirst();
    }

    private static boolean names(Annotation.Value value, List<String> places) {
        return value instanceof Annotation.Array array
                ? array.elements().stream().anyMatch(element -> names(element, places))
                : value instanceof Annotation.EnumConstant place && places.contains(place.constant());
    }
}
