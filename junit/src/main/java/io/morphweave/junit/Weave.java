package io.morphweave.junit;

import io.morphweave.junit.internal.WeaveExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs each test among fresh copies of the project's classes, woven with exactly the given aspects. A method's
 * annotation replaces its class's, and a nested class's replaces that of the class around it.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(WeaveExtension.class)
public @interface Weave {
    /** The aspects. With none, the test runs on the classes as they were written. */
    Class<?>[] value();

    /** A class of each jar to weave besides the class path's folders. */
    Class<?>[] jarsOf() default {};
}
