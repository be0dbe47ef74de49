package shop;

public class Crate<T> extends Shape {
  public static class Tall extends Crate<String> {}

  public static class Flat extends Crate<String> {}
}
