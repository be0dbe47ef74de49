package io.morphweave.it.guarantee.reach;

import io.morphweave.it.guarantee.programs.Program;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The header of a method that a program may have, in types that an aspect can name. */
record Model(String result, String name, List<String> parameters) {
    /** As the subtypes of {@code Gen} see its methods. */
    private static final List<Model> INHERITED = List.of(
            new Model("String", "get", List.of()),
            new Model("Integer", "get", List.of()),
            new Model("void", "put", List.of("String")),
            new Model("void", "put", List.of("Object")));

    static List<Model> in(Program program) throws ClassNotFoundException {
        List<Model> models = new ArrayList<>(INHERITED);
        ClassLoader loader = program.load();
        for (String name : program.classes().keySet()) {
            Stream.of(Class.forName(name.replace('/', '.'), false, loader).getDeclaredMethods())
                    .filter(method -> !method.isSynthetic() && !Modifier.isStatic(method.getModifiers()))
                    .filter(method -> Modifier.isPublic(method.getModifiers())
                            || method.getName().equals("run"))
                    .sorted(Comparator.comparing(Method::toString))
                    .map(method -> new Model(
                            text(method.getGenericReturnType()),
                            method.getName(),
                            Stream.of(method.getGenericParameterTypes())
                                    .map(Model::text)
                                    .toList()))
                    .filter(model -> !List.of("equals", "hashCode").contains(model.name()))
                    .filter(model -> !model.toString().matches(".*\\b([pq]\\.|[TM]\\b).*"))
                    .forEach(models::add);
        }
        return models;
    }

    static boolean isReference(String type) {
        return !type.matches("[a-z]+");
    }

    static String formals(List<String> types) {
        return IntStream.range(0, types.size())
                .mapToObj(i -> types.get(i) + " a" + i)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String text(Type type) {
        return type.getTypeName().replaceAll("java\\.(lang|util)\\.|\\bv\\.", "");
    }
}
