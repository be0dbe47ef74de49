package extra;

public class Base {
    public String name() {
        return "extra";
    }

    public static String both(Base first, double weight, Named second) {
        return first.name() + weight;
    }
}
