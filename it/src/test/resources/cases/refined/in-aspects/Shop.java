public class Shop {
  public int stock = 2;

  public int left(int sold) { return stock - sold; }
}
