package code;

public class Triple implements Scale {
    @Override
    public int apply(int value) {
        return 3 * value;
    }
}
