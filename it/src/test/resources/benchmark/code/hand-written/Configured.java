package code;

/** Keeps its value in a constant, the cheapest place there is. */
public class Configured {
    private static final Settings SETTINGS = Settings.load("offset");

    public int perAspect(int value) {
        return value + SETTINGS.offset;
    }

    public int perClass(int value) {
        return value + SETTINGS.offset;
    }

    public int perMember(int value) {
        return value + SETTINGS.offset;
    }
}
