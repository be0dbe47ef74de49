public class Shop {
  int stock = 3;
  String name = "shop";
  double rate = 0.5;

  public Object echo(Object value) { return value; }

  public int count() { return name.length(); }

  public void close() {}
}
