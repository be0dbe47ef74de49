package code;

/** The target with the aspects' work written into it. */
public class Target {
    static volatile boolean isOn;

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

    public int switched(int value) {
        if (isOn) {
            Counters.first++;
        }
        return factor * value;
    }

    public int plusFactor(int value) {
        return factor + value;
    }
}
