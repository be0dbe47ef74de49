package io.morphweave.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an aspect of a library that most programs do not use, so that no weave warns that it matched nothing. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface MayMatchNothing {}
