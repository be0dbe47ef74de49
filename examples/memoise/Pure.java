/** Marks a method whose result depends only on its arguments. */
public @interface Pure {}
