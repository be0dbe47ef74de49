package lib;

public class Book extends Item {
  @Override public int price() { return 2; }
}
