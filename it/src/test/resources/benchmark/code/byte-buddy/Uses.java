package code;

/** Compiled against what {@link Weave} wrote. Byte Buddy has no extension methods. */
public final class Uses {
    public static int added(Target target, int value) {
        return target.plusFactor(value);
    }

    public static Scale delegate(Scale inner) {
        return new CountedScale(inner);
    }
}
