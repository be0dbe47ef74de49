package io.morphweave.runtime.internal.contracts;

import io.morphweave.runtime.internal.Originals;
import java.lang.StackWalker.StackFrame;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the names that compilers and the weaver give to the parts of a method. */
final class Frames {
    /** The name of the source file, which follows that of advice unless an earlier version wove it. */
    static final String FILE = "(?:\\$[^$]*_mj)?";

    private static final Pattern ADVICE = Pattern.compile("(?!(?:call|get|set)\\$)(.+)\\$advice(\\d+)" + FILE);

    /** A lambda as javac names it, an advised body, or a piece of a method with a contract. */
    private static final Pattern PART = Pattern.compile("lambda\\$(.+?)\\$(?:org|\\d+|c\\p{XDigit}{8}(?:\\$\\d+)?)");

    private static final String ADVICE_LAMBDA = "lambda$aspect$";
    private static final int OVERLOAD = Integer.MAX_VALUE;
    private static final int BODY = OVERLOAD - 1;

    private Frames() {}

    static String party(@Nullable StackFrame frame) {
        if (frame == null) {
            return "native code";
        }
        Class<?> type = frame.getDeclaringClass();
        return nameOf(type) + "." + written(LambdaOwners.outermost(type, frame.getMethodName()));
    }

    static boolean isInRuntime(StackFrame frame) {
        String name = frame.getClassName();
        return name.startsWith("io.morphweave.runtime.internal.") || Proxy.isProxyClass(frame.getDeclaringClass());
    }

    @SuppressWarnings("ReferenceEquality") // A loader has no other equality.
    static boolean isInJdk(StackFrame frame) {
        ClassLoader loader = frame.getDeclaringClass().getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    /** Whether the frame is a bridge, an accessor or a stub, which nobody wrote. */
    static boolean isGlue(StackFrame frame, String bridged) {
        String name = frame.getMethodName();
        if ((name.indexOf('$') < 0 && !name.equals(bridged))
                || name.startsWith("lambda$")
                || ADVICE.matcher(name).matches()) {
            return false;
        }
        try {
            return Arrays.stream(frame.getDeclaringClass().getDeclaredMethods())
                    .anyMatch(method -> method.isSynthetic() && is(method, frame));
        } catch (LinkageError typeOfAnotherMethodIsAbsent) {
            return false;
        }
    }

    /** Whether both frames are layers of one call, and the first lies further out. */
    static boolean isAround(StackFrame outer, StackFrame inner) {
        return depth(outer) < depth(inner)
                && outer.getDeclaringClass() == inner.getDeclaringClass()
                && stem(outer.getMethodName()).equals(stem(inner.getMethodName()))
                && writtenDescriptor(outer).equals(writtenDescriptor(inner));
    }

    /** Whether the frame is part of how advice has proceeded to the inner one. */
    static boolean isBetween(StackFrame frame, StackFrame inner) {
        return depth(inner) > 0
                && depth(inner) != BODY
                && (frame.getMethodName().startsWith(ADVICE_LAMBDA) || isInJdk(frame));
    }

    private static String writtenDescriptor(StackFrame frame) {
        return frame.getDescriptor().replace(Originals.MARKERS, "");
    }

    /**
     * The method itself is at 0. Inside it are further advice, the advised body, the body without checks, and the
     * overload to which either of those may lead.
     */
    private static int depth(StackFrame frame) {
        if (Originals.isOverload(frame.getDescriptor())) {
            return OVERLOAD;
        }
        String name = frame.getMethodName();
        if (name.indexOf('$') < 0) {
            return 0;
        }
        Matcher advice = ADVICE.matcher(name);
        if (advice.matches()) {
            return Integer.parseInt(advice.group(2));
        }
        if (name.equals(Originals.movedName(stem(name)))) {
            return BODY - 1;
        }
        return name.startsWith("lambda$" + stem(name) + "$c") ? BODY : 0;
    }

    private static String stem(String name) {
        Matcher part =
                PART.matcher(name.startsWith(ADVICE_LAMBDA) ? name.replaceFirst("(?<=aspect)" + FILE, "") : name);
        Matcher advice = ADVICE.matcher(name);
        return part.matches() ? part.group(1) : advice.matches() ? advice.group(1) : name;
    }

    /** An added method has a prefix, and may have suffixes. */
    private static String written(String name) {
        String[] words = stem(name).split("\\$", -1);
        if (words.length > 1 && !words[0].isEmpty() && !words[0].equals("lambda")) {
            return words[0] + "#" + words[1];
        }
        return switch (stem(name)) {
            case "new" -> "<init>";
            case "static" -> "<clinit>";
            default -> stem(name);
        };
    }

    /** An instance of a morphing class goes by the name of that class. */
    private static String nameOf(Class<?> type) {
        String name = type.isAnonymousClass()
                ? type.getName().substring(type.getName().lastIndexOf('.') + 1)
                : type.getSimpleName();
        int arguments = name.indexOf("$$");
        return arguments > 0 ? name.substring(0, arguments) : name;
    }

    private static boolean is(Method method, StackFrame frame) {
        return method.getName().equals(frame.getMethodName())
                && MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                        .toMethodDescriptorString()
                        .equals(frame.getDescriptor());
    }
}
