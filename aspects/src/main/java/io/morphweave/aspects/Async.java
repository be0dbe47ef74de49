package io.morphweave.aspects;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a method {@code m} a public twin {@code async#m}, which calls it on another thread and returns a
 * {@link java.util.concurrent.CompletableFuture} of its result. Plain Java knows the twin as {@code async$m}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Async {
    /** The name of the executor in {@link AsyncExecutors}. */
    String value() default AsyncExecutors.DEFAULT;
}
