package shop;

public class Stock {
    private int level;

    public Stock() {
        this(5);
    }

    public Stock(int level) {
        this.level = level;
    }

    public int take(int count) {
        return level -= count;
    }

    public String label() {
        return "stock";
    }
}
