package io.morphweave.it.guarantee.honesty;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.programs.Javac;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks javac about generated members. Each class gets a shadow with the same place in the hierarchy, which declares, in
 * plain Java, what the class would gain and nothing else.
 */
final class Shadows {
    private static final List<String> CLASHES = List.of(
            "already.defined",
            "override.",
            "name.clash",
            "types.incompatible",
            "concrete.inheritance.conflict",
            "array.and.varargs");

    private final List<ClassDef> classes;
    private final Map<String, byte[]> classPath;
    private final List<TypeVar> variables = new ArrayList<>();

    Shadows(List<ClassDef> classes, Map<String, byte[]> classPath) {
        this.classes = classes;
        this.classPath = classPath;
    }

    /** Whether javac refuses these members. Any error but a clash is a fault of the shadows. */
    boolean clash(List<Gain> gains) {
        String source = classes.stream().map(type -> shadow(type, gains)).collect(Collectors.joining());
        List<Javac.Refusal> errors =
                Javac.compile(Map.of("Shadows", source), classPath).errors();
        assertThat(errors).as(source).allMatch(error -> CLASHES.stream().anyMatch(error.code()::contains));
        return !errors.isEmpty();
    }

    private String shadow(ClassDef type, List<Gain> gains) {
        String superclass = type.isInterface() ? "" : parents(" extends ", Stream.ofNullable(type.superclass()));
        String interfaces = parents(type.isInterface() ? " extends " : " implements ", type.interfaces().stream());
        return (type.isInterface() ? "interface " : "abstract class ")
                + shadowName(type.name())
                + declare(type.typeParameters())
                + superclass
                + interfaces
                + gains.stream()
                        .filter(gain -> gain.holder() == type)
                        .map(this::member)
                        .collect(Collectors.joining("", " {\n", "}\n"));
    }

    private String parents(String word, Stream<ClassType> parents) {
        String list = parents.filter(parent -> classPath.containsKey(parent.name()))
                .map(parent -> shadowName(parent.name()) + list("<", parent.arguments(), ", ", ">"))
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : word + list;
    }

    private String member(Gain gain) {
        String name = gain.name().replace('#', '$');
        if (gain.isField()) {
            return "  Object " + name + " = null;\n";
        }
        Signature signature = gain.signature();
        List<TypeVar> own =
                new ArrayList<>(gain.is(Flags.STATIC) ? gain.holder().typeParameters() : List.of());
        own.addAll(signature.typeParameters());
        String modifier = gain.is(Flags.STATIC)
                ? "static "
                : gain.holder().isInterface() ? "default " : gain.is(Flags.FINAL) ? "final " : "";
        String parameters = IntStream.range(0, signature.parameters().size())
                .mapToObj(i -> write(signature.parameters().get(i)) + " a" + i)
                .collect(Collectors.joining(", "));
        return "  public %s%s %s %s(%s)%s { throw null; }\n"
                .formatted(
                        modifier,
                        declare(own),
                        write(signature.result()),
                        name,
                        parameters,
                        list(" throws ", signature.exceptions(), ", ", ""));
    }

    private String declare(List<TypeVar> declared) {
        return declared.isEmpty()
                ? ""
                : declared.stream()
                        .map(variable -> write(variable) + list(" extends ", variable.bounds(), " & ", ""))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private String write(Type type) {
        if (type instanceof ClassType named) {
            return named.name().replaceAll("[/$]", ".") + list("<", named.arguments(), ", ", ">");
        }
        if (type instanceof ArrayType array) {
            return write(array.component()) + "[]";
        }
        if (type instanceof Wildcard range) {
            return range.isUnbounded() ? "?" : (range.isUpper() ? "? extends " : "? super ") + write(range.bound());
        }
        if (type instanceof TypeVar variable) {
            if (!variables.contains(variable)) {
                variables.add(variable);
            }
            return variable.name() + "_" + variables.indexOf(variable);
        }
        return type.toString();
    }

    private String list(String before, List<Type> types, String between, String after) {
        return types.isEmpty()
                ? ""
                : types.stream().map(this::write).collect(Collectors.joining(between, before, after));
    }

    private static String shadowName(String name) {
        return "Shadow_" + name.replaceAll("[/$]", "_");
    }
}
