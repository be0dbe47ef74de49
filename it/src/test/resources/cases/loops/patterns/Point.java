public class Point {
  public int x = 1, y = 2;
  private int hidden = 3;
}
