public class Shape {
  private int id = 1;
  public int area(int scale) { return scale; }
}
