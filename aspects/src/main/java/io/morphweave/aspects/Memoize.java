package io.morphweave.aspects;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a method's results, null included, and returns them for equal arguments. Each object has its own cache, and a
 * static method has one. An exception is never kept. Threads that ask for the same result share one computation.
 * Each caller gets its own copy of a future. {@link MemoCache} drops results, and has the statistics.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Memoize {
    /** How many results the cache may hold. {@link Long#MAX_VALUE} lifts the bound. */
    long maximumSize() default 10_000;

    /** How long a result lasts after it was computed, in {@link #unit}. Zero is for ever. */
    long expireAfterWrite() default 0;

    /** How long a result lasts after its last use, in {@link #unit}. Zero is for ever. */
    long expireAfterAccess() default 0;

    /** The unit of the two expiries. */
    TimeUnit unit() default TimeUnit.SECONDS;

    /** How long a thread waits for another's computation before it runs the method itself. */
    long maxWaitMillis() default 30_000;
}
