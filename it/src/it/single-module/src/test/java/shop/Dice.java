package shop;

public class Dice {
    public int roll() {
        return 1;
    }
}
