package io.morphweave.aspects;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method again when it throws, after a pause that grows. The last failure reaches the caller as it was thrown.
 * An interrupted thread makes no further attempt, and stays interrupted.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Retry {
    /** How often the method may run, the first time included. */
    int attempts() default 3;

    /** The first pause. */
    long delayMillis() default 100;

    /** Each pause is this many times the one before. */
    double multiplier() default 2;

    /** The longest pause. */
    long maxDelayMillis() default 30_000;

    /** The share of each pause, from 0 to 1, that may be cut off at random, so that callers do not return together. */
    double jitter() default 0.5;

    /** The failures to retry, with their subclasses. */
    Class<? extends Throwable>[] on() default Exception.class;

    /** The failures never to retry, with their subclasses, whatever {@link #on} says. */
    Class<? extends Throwable>[] except() default {};

    /**
     * Whether a returned stage that fails counts as a failed attempt. No thread is blocked in a pause then. The result
     * type must be {@code CompletionStage} or {@code CompletableFuture}.
     */
    boolean followStage() default false;
}
