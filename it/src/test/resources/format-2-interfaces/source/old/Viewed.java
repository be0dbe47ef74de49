package old;

public @interface Viewed {}
