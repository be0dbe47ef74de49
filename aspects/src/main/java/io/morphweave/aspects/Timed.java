package io.morphweave.aspects;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Records each call in a timer of Micrometer's global registry, with the tags {@code class}, {@code method} and
 * {@code exception}. Needs {@code io.micrometer:micrometer-core} at run time.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Timed {
    /** The timer's name. */
    String value() default "method.timed";

    /** The timer's description. */
    String description() default "";

    /** Further tags: a key, its value, the next key, and so on. */
    String[] tags() default {};

    /** The percentiles to publish, each from 0 to 1. */
    double[] percentiles() default {};

    /** Whether to publish a histogram, from which a monitoring system can compute percentiles across processes. */
    boolean histogram() default false;

    /**
     * Whether the call lasts until the stage that it returns completes. The result type must be a {@code CompletionStage}.
     */
    boolean followStage() default false;
}
