package io.morphweave.runtime.internal.contracts;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Keeps the refined types of a signature for code that is compiled against it. */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Refinement {
    /** Three strings for each predicate: its place in the signature, its text, and its form for the prover. */
    String[] value();
}
