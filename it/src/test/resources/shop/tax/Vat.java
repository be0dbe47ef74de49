package shop.tax;

public class Vat {
  public int rate() {
    return 20;
  }
}
