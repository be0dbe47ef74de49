@Item
@FunctionalInterface
public interface Price<T> {
  int of(T thing);
}
