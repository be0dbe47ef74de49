package code;

/** A value that is worth keeping. */
public final class Settings {
    public final int offset;

    private Settings(int offset) {
        this.offset = offset;
    }

    /** Counts, so that the harness can tell whether the value was kept. */
    public static Settings load(String key) {
        Counters.first++;
        return new Settings(Integer.getInteger(key, 7));
    }
}
