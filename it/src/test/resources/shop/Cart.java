package shop;

public class Cart {
  public int total() {
    return 100 + new shop.tax.Vat().rate();
  }
}
