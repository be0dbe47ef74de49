package code;

/** The class that each weaver is given. */
public class Target {
    public int factor = 3;

    public int advised(int value) {
        return factor * value;
    }

    public int nested(int value) {
        return factor * value;
    }

    public int switched(int value) {
        return factor * value;
    }

    public int held(int value) {
        return factor * value;
    }
}
