public class Main {
  public static void main(String[] args) {
    System.out.println(new shop.Prices().total("tea") + " " + shop.Prices.currency());
  }
}
