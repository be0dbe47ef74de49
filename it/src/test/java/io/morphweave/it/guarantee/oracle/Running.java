package io.morphweave.it.guarantee.oracle;

import io.morphweave.it.guarantee.MemoryLoader;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A woven program in a loader of its own. */
final class Running {
    private static final Set<String> COUNTED = Set.of("after", "call", "get", "set", "loop");

    private final Weave weave;
    private final Map<String, byte[]> program;
    private final ClassLoader loader;
    private final List<?> log;
    private final Map<String, Map<String, Method>> methods = new HashMap<>();
    private final Samples samples;
    private final Map<String, Integer> counts = new HashMap<>();

    /** Verifies and initialises every class. */
    Running(Weave weave, ClassLoader loader, Map<String, byte[]> program) throws ReflectiveOperationException {
        this.weave = weave;
        this.program = program;
        this.loader = loader;
        samples = new Samples(loader);
        log = (List<?>) load("v/Trace").getField("LOG").get(null);
        for (String name : program.keySet()) {
            Map<String, Method> declared = new HashMap<>();
            try {
                for (String holder : weave.holdersOf(name)) {
                    for (Method method : load(holder).getDeclaredMethods()) {
                        declared.putIfAbsent(slotOf(method), method);
                    }
                }
            } catch (LinkageError e) {
                throw new Broken(name + " does not link and initialise", e);
            }
            methods.put(name, declared);
        }
    }

    /** What has run here, and how often. */
    Map<String, Integer> counts() {
        return counts;
    }

    Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name.replace('/', '.'), true, loader);
    }

    Optional<Method> method(ClassDef owner, String name, String descriptor) {
        return Optional.ofNullable(methods.get(owner.name()).get(name + descriptor));
    }

    /** An object of exactly this class, if it can have one. */
    Optional<Object> create(ClassDef definition) throws ReflectiveOperationException {
        Class<?> type = load(definition.name());
        if (Enum.class.isAssignableFrom(type)) {
            return Stream.<Object>of(
                            type.asSubclass(Enum.class).isEnum()
                                    ? type.getEnumConstants()
                                    : type.getSuperclass().getEnumConstants())
                    .filter(constant -> constant.getClass() == type)
                    .findFirst();
        }
        if (Modifier.isAbstract(type.getModifiers())) {
            return Optional.empty();
        }
        Constructor<?> constructor = Collections.min(
                List.of(type.getDeclaredConstructors()), Comparator.comparingInt(Constructor::getParameterCount));
        constructor.setAccessible(true);
        Object[] arguments = new Object[constructor.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = samples.of(Types.ofDescriptor(constructor.getParameterTypes()[i].descriptorString()));
        }
        try {
            clearLog();
            return Optional.of(constructor.newInstance(arguments));
        } catch (InvocationTargetException e) {
            throw new Broken("the constructor of " + definition + " fails", e.getCause());
        }
    }

    /**
     * Calls the method as a caller that sees this signature would, and gives the first log entry.
     */
    String call(Method method, @Nullable Object receiver, Signature seen, boolean hasRawReceiver)
            throws ReflectiveOperationException {
        Object[] arguments = new Object[seen.parameters().size()];
        for (int i = 0; i < arguments.length; i++) {
            Type parameter = seen.parameters().get(i);
            // A raw type hides what the object takes, so only null is sure to be right.
            arguments[i] = hasRawReceiver && !(parameter instanceof Primitive) ? null : samples.of(parameter);
        }
        String call =
                method + (receiver == null ? "" : " on a " + receiver.getClass().getName());
        clearLog();
        method.setAccessible(true);
        Silence.begin(); // An exception class gets members from printStackTrace too.
        try {
            Object result = method.invoke(receiver, arguments);
            if (result != null && !classOf(Substitution.boxed(seen.result())).isInstance(result)) {
                throw new Broken(call + " returns a " + result.getClass().getName() + " for " + seen.result());
            }
        } catch (InvocationTargetException e) {
            if (!isAllowed(e.getCause(), seen) && !failsUnwovenToo(e.getCause(), receiver)) {
                throw new Broken(call + " fails", e.getCause());
            }
        } finally {
            Silence.end();
        }
        return log.isEmpty() ? "nothing" : String.valueOf(log.get(0));
    }

    /** Generated aspects and programs throw two unchecked exceptions on purpose. */
    private boolean isExpected(Throwable thrown) {
        return thrown instanceof UnsupportedOperationException
                || thrown instanceof IllegalStateException
                || isRefusedByJdk(thrown)
                || (thrown instanceof ClassCastException && weave.warnsOfUncheckedUse());
    }

    private boolean isAllowed(Throwable thrown, Signature seen) {
        return isExpected(thrown)
                || (!(thrown instanceof RuntimeException || thrown instanceof Error)
                        && seen.exceptions().stream()
                                .anyMatch(declared -> classOf(declared).isInstance(thrown)));
    }

    /**
     * javac accepts a few classes that inherit a default method which the JVM can't select. This
     * tries whether the receiver's unwoven twin fails in the same way.
     */
    private boolean failsUnwovenToo(Throwable thrown, @Nullable Object receiver) throws ReflectiveOperationException {
        if (!(thrown instanceof IncompatibleClassChangeError) || receiver == null) {
            return false;
        }
        Running twin =
                new Running(new Weave(weave.universe(), program, List.of(), 0, 0), new MemoryLoader(program), program);
        String name = receiver.getClass().getName().replace('.', '/');
        Object plain = twin.create(weave.universe().find(name)).orElseThrow();
        for (Method method : plain.getClass().getMethods()) {
            String message = thrown.getMessage();
            if (method.isDefault()
                    && (message == null || message.contains("." + method.getName()))
                    && thrownBy(method, plain) instanceof IncompatibleClassChangeError) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Throwable thrownBy(Method method, Object receiver) throws ReflectiveOperationException {
        Object[] arguments = new Object[method.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            Class<?> type = method.getParameterTypes()[i];
            arguments[i] = type.isPrimitive() ? samples.of(Types.ofDescriptor(type.descriptorString())) : null;
        }
        try {
            method.setAccessible(true);
            method.invoke(receiver, arguments);
            return null;
        } catch (InvocationTargetException e) {
            return e.getCause();
        }
    }

    private static String slotOf(Method method) {
        return method.getName()
                + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                        .descriptorString();
    }

    /** Methods such as {@code Enum.valueOf} are matched too. The JVM drops the trace of what it has thrown often. */
    private static boolean isRefusedByJdk(Throwable thrown) {
        StackTraceElement[] trace = thrown.getStackTrace();
        return (thrown instanceof NullPointerException || thrown instanceof IllegalArgumentException)
                && (trace.length == 0 || "java.base".equals(trace[0].getModuleName()));
    }

    Class<?> classOf(Type type) {
        return samples.classOf(type);
    }

    /** Runs the lambdas that have been left so far, and looks for heap pollution. */
    void finish() throws ReflectiveOperationException {
        Tasks tasks = new Tasks(loader, program.keySet());
        for (Callable<?> task : tasks.take()) {
            clearLog();
            try {
                task.call();
            } catch (Exception | LinkageError e) {
                if ((e instanceof RuntimeException || e instanceof LinkageError) && !isExpected(e)) {
                    throw new Broken("the lambda " + task.getClass().getName() + " fails", e);
                }
            }
        }
        clearLog();
        counts.put("lambdas deserialised", tasks.copies());
        if (weave.warnsOfUncheckedUse()) {
            counts.put("pairs with an unchecked warning", 1);
        } else {
            samples.requireUnpolluted();
        }
    }

    private void clearLog() {
        log.stream().filter(COUNTED::contains).forEach(kind -> counts.merge("runs of " + kind, 1, Integer::sum));
        log.clear();
    }
}
