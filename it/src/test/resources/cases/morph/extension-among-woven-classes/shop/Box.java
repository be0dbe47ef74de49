package shop;

public class Box<T> extends Shape {
  public final T content;
  private final int secret = 7;

  public Box(T content) { this.content = content; }
}
