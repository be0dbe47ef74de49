package lib;

public class Item {
  public int price() { return 1; }
}
