package code;

/** The target with the aspects' work written into it. */
public class Target {
    public int factor = 3;

    public int advised(int value) {
        Counters.first++;
        return factor * value;
    }

    public int nested(int value) {
        Counters.first++;
        Counters.second++;
        Counters.third++;
        return factor * value;
    }

    public int held(int value) {
        int result = factor * value;
        Counters.first++;
        return result;
    }

    public int plusFactor(int value) {
        return factor + value;
    }
}
