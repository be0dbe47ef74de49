public class Square extends Shape {
  private int id = 2;
}
