package code;

/** The class whose advice keeps a value in each scope. */
public class Configured {
    public int perAspect(int value) {
        return value;
    }

    public int perClass(int value) {
        return value;
    }

    public int perMember(int value) {
        return value;
    }
}
