package io.morphweave.it.guarantee.oracle;

import io.morphweave.it.guarantee.Weave;
import io.morphweave.it.guarantee.programs.Program;
import io.morphweave.typesystem.internal.model.Universe;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;

/**
 * How a program starts: it touches its classes in some order, and runs the tasks that their initialisers leave. While
 * the aspects are muted, so that advice only proceeds, a woven program must log what the unwoven one does.
 */
public final class Startup {
    private final Program program;
    private final List<String> order;
    private final List<String> unwoven;

    /** @throws Broken if the program fails unwoven: javac writes a few lambdas that do not link or deserialise */
    public Startup(Program program) throws ReflectiveOperationException {
        this.program = program;
        Universe universe = Weave.universeOf(program.classes());
        program.classes().keySet().stream().map(universe::find).forEach(new JavaRules(universe)::requireFitOfInherited);
        order = new ArrayList<>(program.classes().keySet());
        Collections.shuffle(order, new Random(program.seed()));
        unwoven = run(program.load());
    }

    public Program program() {
        return program;
    }

    /** Gives the number of initialisations that were compared. No class of the loader may have been used yet. */
    int requireSameIn(ClassLoader woven) throws ReflectiveOperationException {
        List<String> log = run(woven);
        for (int i = 0; i < unwoven.size(); i++) {
            if (!log.get(i).equals(unwoven.get(i))) {
                throw new Broken("the start differs: after " + log.subList(Math.max(0, i - 3), i) + " comes '"
                        + log.get(i) + "' and not '" + unwoven.get(i) + "'");
            }
        }
        return (int)
                log.stream().filter(entry -> entry.startsWith("initialise")).count();
    }

    private List<String> run(ClassLoader loader) throws ReflectiveOperationException {
        Class<?> trace = loader.loadClass("v.Trace");
        trace.getField("isMuted").set(null, true);
        @SuppressWarnings("unchecked") // That is the field's type.
        List<String> log = (List<String>) trace.getField("LOG").get(null);
        Tasks tasks = new Tasks(loader, program.classes().keySet());
        List<Callable<?>> done = new ArrayList<>();
        for (String name : order) {
            log.add("touch " + name);
            touch(name.replace('/', '.'), loader);
            for (Callable<?> task : tasks.take()) {
                log.add(outcomeOf(task));
                done.add(task);
            }
        }
        log.add("end");
        trace.getField("isMuted").set(null, false);
        @SuppressWarnings("unchecked") // That is the field's type.
        List<Callable<?>> left = (List<Callable<?>>) trace.getField("TASKS").get(null);
        left.addAll(done); // They run again with the advice on.
        // Object's toString shows an identity hash, which differs from run to run.
        return log.stream().map(entry -> entry.replaceAll("@\\p{XDigit}+", "@")).toList();
    }

    private static void touch(String name, ClassLoader loader) throws ReflectiveOperationException {
        try {
            Class<?> type = Class.forName(name, true, loader);
            if (!Modifier.isAbstract(type.getModifiers()) && !Enum.class.isAssignableFrom(type)) {
                Constructor<?> constructor = type.getDeclaredConstructor();
                constructor.setAccessible(true);
                constructor.newInstance();
            }
        } catch (LinkageError e) {
            throw new Broken(name + " does not link and initialise", e);
        } catch (InvocationTargetException e) {
            throw new Broken("the constructor of " + name + " fails", e.getCause());
        }
    }

    private static String outcomeOf(Callable<?> task) {
        try {
            Object result = task.call();
            return "gives "
                    + (result == null
                                    || result instanceof String
                                    || result instanceof Number
                                    || result instanceof Boolean
                            ? result
                            : result.getClass().getName());
        } catch (LinkageError e) {
            throw new Broken("a lambda does not link", e);
        } catch (Exception e) {
            return "throws " + e.getClass().getName();
        }
    }
}
