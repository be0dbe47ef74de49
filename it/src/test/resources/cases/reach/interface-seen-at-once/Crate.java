public class Crate<T> {
  private final T content;

  public Crate(T content) { this.content = content; }

  public T get() { return content; }
}
