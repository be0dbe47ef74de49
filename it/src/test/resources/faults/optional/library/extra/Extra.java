package extra;

public class Extra extends Base implements Named {
    public static Extra shared = new Extra();
    public Extra[] parts = {this};

    public static Extra make(long seed, Base from) {
        return new Extra();
    }

    public static Hidden hidden() {
        return new Hidden();
    }

    public static String show(Hidden hidden) {
        return "hidden";
    }

    @Override
    public Named self() {
        return this;
    }

    public Extra risky(int how) throws Refusal {
        if (how == 1) {
            throw new Refusal();
        } else if (how == 2) {
            throw new IllegalStateException();
        } else if (how == 3) {
            throw new ArithmeticException();
        }
        return this;
    }
}

class Hidden {}
