import java.io.IOException;

public class Counter {
  private final String name;
  private int value;

  public Counter(int value, String name) { this.value = value; this.name = name; }

  public int add(int by) throws IOException {
    if (by < 0) throw new IOException();
    return value += by;
  }

  @Override public String toString() { return name + value; }
}
