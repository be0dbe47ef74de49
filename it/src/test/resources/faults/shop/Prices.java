package shop;

public class Prices implements Taxed {
  private int asked;

  public int price(String item) {
    asked++;
    if (item.isEmpty()) {
      throw new IllegalArgumentException();
    }
    return 10 * item.length();
  }

  public final int total(String item) { return price(item) + tax(); }

  public static String currency() { return "EUR"; }
}
