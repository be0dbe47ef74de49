import java.io.Serializable;
import java.util.function.Supplier;

public class Thing implements Serializable, Named {
    int width = 3;
    int height = 4;
    Object left;

    /** Gives the class a deserialiser of its own. */
    Object own() {
        return (Supplier<String> & Serializable) () -> "own " + width;
    }

    public Object describe(int count, String unit) {
        return count + unit;
    }

    String title() {
        return "title";
    }
}
