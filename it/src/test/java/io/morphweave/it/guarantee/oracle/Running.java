package io.morphweave.it.guarantee.oracle;

import io.morphweave.it.guarantee.MemoryLoader;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import java.io.PrintStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A woven program in a loader of its own. */
final class Running {
    private static final PrintStream SILENT = new PrintStream(java.io.OutputStream.nullOutputStream());

    private final Weave weave;
    private final Map<String, byte[]> program;
    private final ClassLoader loader;
    private final List<?> log;
    private final Map<String, Map<String, Method>> methods = new HashMap<>();

    private int afters;

    /** Verifies and initialises every class. */
    Running(Weave weave, Map<String, byte[]> program) throws ReflectiveOperationException {
        this(weave, weave.load(), program);
    }

    private Running(Weave weave, ClassLoader loader, Map<String, byte[]> program) throws ReflectiveOperationException {
        this.weave = weave;
        this.program = program;
        this.loader = loader;
        log = (List<?>) load("v/Trace").getField("LOG").get(null);
        for (String name : program.keySet()) {
            Map<String, Method> declared = new HashMap<>();
            try {
                for (Method method : load(name).getDeclaredMethods()) {
                    declared.put(slotOf(method), method);
                }
            } catch (LinkageError e) {
                throw new Broken(name + " does not link and initialise", e);
            }
            methods.put(name, declared);
        }
    }

    /** How often {@code after} advice ran for the objects that were created here. */
    int afters() {
        return afters;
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
            arguments[i] = sample(Types.ofDescriptor(constructor.getParameterTypes()[i].descriptorString()));
        }
        try {
            log.clear();
            Object created = constructor.newInstance(arguments);
            afters += Collections.frequency(log, "after");
            return Optional.of(created);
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
            arguments[i] = hasRawReceiver && !(parameter instanceof Primitive) ? null : sample(parameter);
        }
        String call =
                method + (receiver == null ? "" : " on a " + receiver.getClass().getName());
        log.clear();
        method.setAccessible(true);
        PrintStream err = System.err;
        try {
            // An exception class gets members from printStackTrace too.
            System.setErr(SILENT);
            Object result = method.invoke(receiver, arguments);
            if (result != null && !classOf(Substitution.boxed(seen.result())).isInstance(result)) {
                throw new Broken(call + " returns a " + result.getClass().getName() + " for " + seen.result());
            }
        } catch (InvocationTargetException e) {
            if (!isAllowed(e.getCause(), seen) && !failsUnwovenToo(e.getCause(), receiver)) {
                throw new Broken(call + " fails", e.getCause());
            }
        } finally {
            System.setErr(err);
        }
        return log.isEmpty() ? "nothing" : String.valueOf(log.get(0));
    }

    /** Generated aspects and programs throw two unchecked exceptions on purpose. */
    private boolean isAllowed(Throwable thrown, Signature seen) {
        return thrown instanceof UnsupportedOperationException
                || thrown instanceof IllegalStateException
                || isRefusedByJdk(thrown)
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
        Running twin = new Running(weave, new MemoryLoader(program), program);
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
            arguments[i] = type.isPrimitive() ? sample(Types.ofDescriptor(type.descriptorString())) : null;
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
        return MethodType.fromMethodDescriptorString("()" + type.descriptor(), loader)
                .returnType();
    }

    private @Nullable Object sample(Type type) throws ReflectiveOperationException {
        if (type instanceof Primitive) {
            return java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(classOf(type), 1), 0);
        }
        if (type instanceof ArrayType array && Types.variablesIn(type).isEmpty()) {
            return java.lang.reflect.Array.newInstance(classOf(array.component()), 0);
        }
        return switch (type instanceof ClassType named ? named.name() : "") {
            case "java/lang/Object" -> new Object();
            case "java/lang/String", "java/lang/CharSequence" -> "argument";
            case "java/lang/Integer", "java/lang/Number" -> 3;
            case "java/util/List" -> new ArrayList<>();
            case "v/Base", "v/Mid" -> classOf(type).getConstructor().newInstance();
            default -> null;
        };
    }
}
