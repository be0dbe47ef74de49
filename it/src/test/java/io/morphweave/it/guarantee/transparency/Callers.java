package io.morphweave.it.guarantee.transparency;

import io.morphweave.it.guarantee.Dice;
import io.morphweave.it.guarantee.programs.Javac;
import io.morphweave.it.guarantee.programs.Program;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each package of a program a class {@code Uses}. Each of its methods uses one member of a new object through
 * one of that object's types, and is named for it, as in {@code use7_call_foo}.
 */
public final class Callers {
    private static final int MOST_USES = 120;

    private final Dice dice;
    private final List<Use> uses = new ArrayList<>();

    /** A line of source. */
    private record Use(String packageName, String text) {}

    private Callers(long seed) {
        dice = new Dice(seed);
    }

    /** Uses that javac refuses, such as those of a member that is out of reach, are left out. */
    public static Program addTo(Program program) throws ClassNotFoundException {
        Callers callers = new Callers(program.seed());
        ClassLoader loader = program.load();
        List<Class<?>> types = new ArrayList<>();
        for (String name : program.classes().keySet()) {
            types.add(Class.forName(name.replace('/', '.'), false, loader));
        }
        types.removeIf(type -> type.isAnnotation()
                || type.getCanonicalName() == null
                || type.getName().equals("v.Trace"));
        for (Class<?> type : types) {
            if (!type.getPackageName().equals("v") && !Modifier.isAbstract(type.getModifiers())) {
                callers.useMembersOf(
                        type,
                        types.stream()
                                .filter(view -> view.isAssignableFrom(type))
                                .toList());
            }
        }
        return callers.compile(program);
    }

    private void useMembersOf(Class<?> type, List<Class<?>> views) {
        String object =
                type.isEnum() ? type.getCanonicalName() + ".values()[0]" : "new " + type.getCanonicalName() + "()";
        for (Class<?> view : views) {
            String receiver = "((" + view.getCanonicalName() + ") " + object + ")";
            List<Class<?>> owners =
                    views.stream().filter(above -> above.isAssignableFrom(view)).toList();
            // A final field may be a constant, which javac reads for itself, and may hide another.
            Set<String> finals = owners.stream()
                    .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
                    .filter(field -> Modifier.isFinal(field.getModifiers()))
                    .map(Field::getName)
                    .collect(Collectors.toSet());
            for (Class<?> owner : owners) {
                Stream.of(owner.getDeclaredMethods())
                        .filter(method -> !method.isSynthetic())
                        .sorted(Comparator.comparing(Method::toString))
                        .forEach(method -> call(type, view, receiver, method));
                Stream.of(owner.getDeclaredFields())
                        .filter(field -> !field.isSynthetic() && !finals.contains(field.getName()))
                        .sorted(Comparator.comparing(Field::getName))
                        .forEach(field -> access(type, receiver, field));
            }
        }
    }

    private void call(Class<?> type, Class<?> view, String receiver, Method method) {
        if (method.getName().equals("values")) {
            return; // Its calls also serve to reach the constants of an enum.
        }
        List<String> parameters = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        for (Class<?> parameter : method.getParameterTypes()) {
            arguments.add("a" + parameters.size());
            parameters.add(parameter.getCanonicalName() + " a" + parameters.size());
        }
        String declared = String.join(", ", parameters);
        String passed = "(" + String.join(", ", arguments) + ")";
        String from = Modifier.isStatic(method.getModifiers()) ? view.getCanonicalName() : receiver;
        String result = method.getReturnType() == void.class ? "void" : "Object";
        String statement = result.equals("void") ? "" : "return ";
        String body = dice.percent(70)
                ? statement + from + "." + method.getName() + passed + ";"
                : "interface F { %s f(%s) throws Throwable; } F f = %s::%s; %sf.f%s;"
                        .formatted(result, declared, from, method.getName(), statement, passed);
        add(type, result, "call_" + method.getName(), declared, body);
    }

    private void access(Class<?> type, String receiver, Field field) {
        String name = field.getName();

        add(type, "Object", "get_" + name, "", "return " + receiver + "." + name + ";");
        add(
                type,
                "Object",
                "set_" + name,
                field.getType().getCanonicalName() + " a0",
                "var r = " + receiver + "; r." + name + " = a0; return r." + name + ";");
    }

    private void add(Class<?> type, String result, String name, String parameters, String body) {
        uses.add(new Use(
                type.getPackageName(),
                "static %s use%d_%s(%s) throws Throwable { %s }"
                        .formatted(result, uses.size(), name, parameters, body)));
    }

    private Program compile(Program program) {
        while (uses.size() > MOST_USES) {
            uses.remove(dice.below(uses.size()));
        }
        Map<String, List<String>> units = new TreeMap<>();
        for (Use use : uses) {
            units.computeIfAbsent(
                            use.packageName() + "/Uses",
                            unit -> new ArrayList<>(
                                    List.of("package " + use.packageName() + "; abstract class Uses {")))
                    .add(use.text());
        }
        while (true) {
            Map<String, String> sources = new TreeMap<>();
            units.forEach((unit, lines) -> sources.put(unit, String.join("\n", lines) + "\n}\n"));
            Javac.Result result = sources.isEmpty()
                    ? new Javac.Result(Map.of(), List.of())
                    : Javac.compile(sources, program.classes());
            if (result.errors().isEmpty()) {
                Map<String, byte[]> classes = new TreeMap<>(program.classes());
                classes.putAll(result.classes());
                sources.putAll(program.sources());
                return new Program(program.seed(), sources, classes);
            }
            result.errors().forEach(error -> units.get(error.unit()).set(error.line() - 1, ""));
        }
    }
}
