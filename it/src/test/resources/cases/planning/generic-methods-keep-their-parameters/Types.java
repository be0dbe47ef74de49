import java.util.*;

public class Types {
  public static class Base<E> {
    public <T extends E> List<T> pair(E first, T second) { return List.of(second); }
    public <X extends Exception> void fail(X problem) throws X { throw problem; }
    public int sum(int... values) { return Arrays.stream(values).sum(); }
  }
  public static class Sub<T extends Number> extends Base<T> {}
}
