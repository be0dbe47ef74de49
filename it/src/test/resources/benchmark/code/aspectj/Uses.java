package code;

/** AspectJ cannot add a method to a JDK type, and generates no delegates. */
public final class Uses {
    public static int added(Target target, int value) {
        return target.plusFactor(value);
    }
}
