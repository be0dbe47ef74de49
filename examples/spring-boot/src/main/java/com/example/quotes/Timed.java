package com.example.quotes;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Asks for a method's running time to be reported in the response's {@code Server-Timing} header. */
@Target(ElementType.METHOD)
public @interface Timed {}
