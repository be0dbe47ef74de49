package io.morphweave.typesystem.internal.model;

/** A wildcard type argument. The unbounded one is {@code ? extends Object}. */
public record Wildcard(boolean isUpper, Type bound) implements Type {
    public static final Wildcard ANY = new Wildcard(true, ClassType.OBJECT);

    public boolean isUnbounded() {
        return isUpper && bound.equals(ClassType.OBJECT);
    }

    @Override
    public String descriptor() {
        return (isUpper ? bound : ClassType.OBJECT).descriptor();
    }

    @Override
    public String toString() {
        return isUnbounded() ? "?" : (isUpper ? "? extends " : "? super ") + bound;
    }
}
