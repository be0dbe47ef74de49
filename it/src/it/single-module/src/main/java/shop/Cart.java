package shop;

public class Cart {
    private int total;

    @Audited
    public void put(int price) {
        total += price;
    }

    public int total() {
        return total;
    }

    public Receipt checkOut() {
        return Receipt.of(this);
    }
}
