package io.morphweave.aspects;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Logs each call and how it ended, to the {@link System.Logger} that is named after the method's class. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Logged {
    /** The level of calls and returns. */
    System.Logger.Level level() default System.Logger.Level.INFO;

    /** The level of a call that throws. */
    System.Logger.Level failureLevel() default System.Logger.Level.WARNING;

    /** Whether to show the arguments. Turn it off where they are secret. */
    boolean arguments() default true;

    /** Whether to show the result. */
    boolean result() default true;

    /**
     * Whether to log how the returned stage completes, in place of the return. The result type must be a
     * {@code CompletionStage}.
     */
    boolean followStage() default false;
}
