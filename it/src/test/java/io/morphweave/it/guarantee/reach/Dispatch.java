package io.morphweave.it.guarantee.reach;

import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.it.guarantee.oracle.Broken;
import io.morphweave.it.guarantee.programs.Program;
import io.morphweave.it.guarantee.transparency.Exercise;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Judges a weave of {@link Implementers} by running it. The planner has no say. */
final class Dispatch {
    private final Program program;
    private final Weave weave;
    private final ClassLoader plain;
    private final ClassLoader woven;

    Dispatch(Program program, Weave weave) {
        this.program = program;
        this.weave = weave;
        this.plain = program.load();
        this.woven = weave.load();
    }

    /** The program's own code does what it did. */
    void requireUnchanged() throws ReflectiveOperationException {
        List<?> before = Exercise.run(program, plain, plain);
        List<?> after = Exercise.run(program, plain, woven);
        for (int i = 0; i < before.size(); i++) {
            if (!before.get(i).equals(after.get(i))) {
                throw new Broken(before.get(i) + " became " + after.get(i));
            }
        }
    }

    /** Each class that matches has the interface, unless the language lets the weaver skip it. */
    void requireAdded(Compiled aspects, Set<String> excluded) throws ClassNotFoundException {
        Universe universe = weave.universe();
        Matcher matcher = new Matcher(universe);
        List<Rule> rules = aspects.aspects().get(0).rules();
        boolean hasState = rules.stream().anyMatch(rule -> rule.declaration().needsClass());
        for (String name : program.classes().keySet()) {
            ClassDef host = universe.find(name);
            Class<?> type = load(woven, name);
            // This reads the class's Signature attribute.
            if (type.getGenericInterfaces().length != type.getInterfaces().length) {
                throw new Broken(host + " has the generic interfaces " + List.of(type.getGenericInterfaces()));
            }
            boolean maySkip = excluded.contains(name) || host.is(Flags.ANNOTATION) || (hasState && host.isInterface());
            for (Rule rule : maySkip ? List.<Rule>of() : rules) {
                Declaration declaration = rule.declaration();
                Bindings ofTarget = matcher.matchTarget(rule.block(), declaration.target(), universe.selfType(host));
                if (declaration.kind() == Declaration.Kind.ADD_INTERFACE && ofTarget != null) {
                    Class<?> added = load(woven, declaration.addedInterface().name());
                    boolean isOwed = matcher.matches(rule.block(), declaration.target(), ofTarget).stream()
                            .anyMatch(hit ->
                                    Types.variablesIn(hit.bindings().apply(declaration.addedInterface())).stream()
                                            .noneMatch(variable -> variable.kind() == TypeVar.Kind.METHOD_PARAMETER));
                    if (isOwed && !type.isAssignableFrom(added) && !added.isAssignableFrom(type)) {
                        throw new Broken(host + " lacks " + added);
                    }
                }
            }
        }
    }

    /** Calls the method through its interface on each object that has that, and tells how many there were. */
    int call(Api api) throws ReflectiveOperationException {
        Class<?> owner = load(woven, "Adding$" + api.owner());
        Method method = Stream.of(owner.getDeclaredMethods())
                .filter(declared -> declared.getName().equals(api.nameInClassFile())
                        && declared.getParameterCount() == api.parameters().size())
                .findFirst()
                .orElseThrow();
        int calls = 0;
        for (String name : program.classes().keySet()) {
            Class<?> type = load(woven, name);
            for (Object object : owner.isAssignableFrom(type) ? Exercise.instances(type) : List.of()) {
                List<String> ran = trace(woven, method, object, api);
                if (!isRight(api, ran, object)) {
                    throw new Broken(method + " on a " + object.getClass().getName() + " gives " + ran);
                }
                for (Method view : type.getMethods()) {
                    if (view.getName().startsWith("as$")) {
                        view.setAccessible(true);
                        view.invoke(object);
                    }
                }
                calls++;
            }
        }
        return calls;
    }

    /** An unprefixed method does what a public one of its name does in the unwoven class. */
    private boolean isRight(Api api, List<String> ran, Object object) throws ReflectiveOperationException {
        if (ran.stream().anyMatch(line -> line.matches("throws java.lang.(\\w+Error|ClassCastException)"))) {
            return false;
        }
        if (!ran.isEmpty() && ran.get(0).equals(api.name())) {
            return true;
        }
        Class<?> type = object instanceof Enum<?> constant ? constant.getDeclaringClass() : object.getClass();
        for (Object twin : api.isPrefixed() ? List.of() : Exercise.instances(load(plain, type.getName()))) {
            for (Method method : twin.getClass().getMethods()) {
                if (method.getName().equals(api.name()) && ran.equals(trace(plain, method, twin, api))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** What the call logs, and then any exception. */
    private static List<String> trace(ClassLoader loader, Method method, Object receiver, Api api)
            throws ReflectiveOperationException {
        List<?> log = (List<?>) load(loader, "v/Trace").getField("LOG").get(null);
        List<String> ending = new ArrayList<>();
        log.clear();
        try {
            method.setAccessible(true);
            method.invoke(
                    receiver, api.parameters().stream().map(Dispatch::sample).toArray());
        } catch (InvocationTargetException e) {
            Throwable thrown = e.getCause();
            boolean isDeclared = thrown instanceof RuntimeException
                    || thrown instanceof Error
                    || Stream.of(method.getExceptionTypes()).anyMatch(declared -> declared.isInstance(thrown));
            ending.add("throws " + (isDeclared ? thrown.getClass().getName() : "java.lang.UndeclaredError"));
        } catch (IllegalArgumentException e) {
            ending.add("takes other arguments");
        }
        return Stream.concat(log.stream().map(String::valueOf), ending.stream()).toList();
    }

    private static Object sample(String type) {
        return switch (type) {
            case "int", "long", "double", "Integer", "Number" -> 3;
            case "boolean" -> true;
            case "String", "CharSequence" -> "argument";
            case "Object" -> new char[0];
            default -> null;
        };
    }

    private static Class<?> load(ClassLoader loader, String name) throws ClassNotFoundException {
        return Class.forName(name.replace('/', '.'), true, loader);
    }
}
