package io.morphweave.typesystem.internal.model;

import org.jspecify.annotations.Nullable;

/** How Kotlin's coroutines look in class files. */
public final class Coroutines {
    public static final String CONTINUATION = "kotlin/coroutines/Continuation";

    /** The method by which a continuation goes on. It is also the body of a suspend lambda. */
    public static final String INVOKE_SUSPEND = "invokeSuspend";

    private static final String INTERNAL = "kotlin/coroutines/jvm/internal/";
    private static final String SUSPEND_ENDING = "L" + CONTINUATION + ";)Ljava/lang/Object;";

    private Coroutines() {}

    /** Whether a method with this descriptor takes a continuation, and may return a marker in place of its result. */
    public static boolean isSuspend(String descriptor) {
        return descriptor.endsWith(SUSPEND_ENDING) && !descriptor.endsWith("[" + SUSPEND_ENDING);
    }

    public static boolean isInvokeSuspend(String name, String descriptor) {
        return name.equals(INVOKE_SUSPEND) && descriptor.equals("(Ljava/lang/Object;)Ljava/lang/Object;");
    }

    /** Whether the class is that of a suspend lambda. */
    public static boolean isLambda(@Nullable ClassDef definition) {
        return extendsInternal(definition, "SuspendLambda");
    }

    /** Whether the class holds the state of a suspend function, which it calls again to resume it. */
    public static boolean isContinuation(@Nullable ClassDef definition) {
        return extendsInternal(definition, "ContinuationImpl");
    }

    /** Whether the class is the one that declares {@link #INVOKE_SUSPEND}. */
    public static boolean isBase(String name) {
        return name.equals(INTERNAL + "BaseContinuationImpl");
    }

    private static boolean extendsInternal(@Nullable ClassDef definition, String simpleName) {
        ClassType superclass = definition == null ? null : definition.superclass();
        String name = superclass == null ? "" : superclass.name();
        return name.startsWith(INTERNAL)
                && (name.equals(INTERNAL + simpleName) || name.equals(INTERNAL + "Restricted" + simpleName));
    }
}
