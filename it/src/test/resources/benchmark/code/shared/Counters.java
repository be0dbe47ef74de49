package code;

/** What the advice does: so little that any cost of the weaving shows. */
public final class Counters {
    public static long first;
    public static long second;
    public static long third;

    private Counters() {}
}
