public class Spot {
  public int x = 1;
  public String name = "a";
  private int hidden = 2;
}
