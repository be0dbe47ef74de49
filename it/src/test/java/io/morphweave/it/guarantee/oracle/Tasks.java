package io.morphweave.it.guarantee.oracle;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;

/** The lambdas and method references that a running program and its aspects leave in {@code Trace.TASKS}. */
final class Tasks {
    private final ClassLoader loader;
    private final Set<String> program;
    private final List<?> left;
    private final Set<Class<?>> seen = new HashSet<>();
    private int copies;

    private record Bypassed(int index) implements Serializable {}

    /** @param program the internal names of the program's classes */
    Tasks(ClassLoader loader, Set<String> program) throws ReflectiveOperationException {
        this.program = program;
        this.loader = loader;
        this.left = (List<?>) loader.loadClass("v.Trace").getField("TASKS").get(null);
    }

    int copies() {
        return copies;
    }

    /** One task for each expression that has not given one yet. A serialisable one is followed by its copy. */
    List<Callable<?>> take() throws ClassNotFoundException {
        List<Callable<?>> tasks = new ArrayList<>();
        for (Object task : List.copyOf(left)) {
            if (seen.add(task.getClass())) {
                tasks.add((Callable<?>) task);
                if (task instanceof Serializable) {
                    tasks.add(copy(task));
                }
            }
        }
        left.clear();
        return tasks;
    }

    /** The program's own objects, which a lambda may have captured, need not be serialisable: they bypass the stream. */
    private Callable<?> copy(Object task) throws ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<Object> bypass = new ArrayList<>();
        try {
            try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
                {
                    enableReplaceObject(true);
                }

                @Override
                protected Object replaceObject(Object object) {
                    if (!program.contains(object.getClass().getName().replace('.', '/'))) {
                        return object;
                    }
                    bypass.add(object);
                    return new Bypassed(bypass.size() - 1);
                }
            }) {
                out.writeObject(task);
            }
            try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
                {
                    enableResolveObject(true);
                }

                @Override
                protected Object resolveObject(Object object) {
                    return object instanceof Bypassed bypassed ? bypass.get(bypassed.index()) : object;
                }

                @Override
                protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                    return Class.forName(type.getName(), false, loader);
                }
            }) {
                copies++;
                return (Callable<?>) in.readObject();
            }
        } catch (IOException e) {
            throw new Broken("a serialisable lambda does not round-trip", e);
        }
    }
}
