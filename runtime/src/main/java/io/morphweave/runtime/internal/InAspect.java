package io.morphweave.runtime.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an aspect's class and the classes inside it, which are never targets. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface InAspect {}
