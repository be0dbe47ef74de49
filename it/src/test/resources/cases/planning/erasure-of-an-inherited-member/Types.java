public class Types {
  public interface Source<T> { default String put(T item) { return "source"; } }
  public abstract static class Mid<N extends Number> implements Source<N> {}
  public static class Sub extends Mid<Integer> { public String put(Number other) { return "unrelated"; } }
}
