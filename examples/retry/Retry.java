/** Asks for a method to be called again when it throws an exception that it declares. */
public @interface Retry {
  int times() default 3;
}
