import java.lang.annotation.*;

public class Lib {
  @Retention(RetentionPolicy.RUNTIME) public @interface Tag { String value(); }

  public static class Point {
    public int x, y;
    @Tag("one") public void f() {}
    @Tag("two") public void f(int overload) {}
  }

  public static class Box<T> {
    public T item() { return null; }
    public <V> V other() { return null; }
    public int size() { return 7; }
  }

  public static class Clock { public int tick() { return 0; } }
  public static class First { public static int use() { return new Clock().tick(); } }
  public static class Second { public static int use() { return new Clock().tick(); } }
}
