import java.io.Serializable;

public class Lib {
  public static class Base implements Cloneable, Serializable {
    public int id() { return 0; }
    public Base copy() throws CloneNotSupportedException { return (Base) clone(); }
    @Override public boolean equals(Object other) { return true; }
    @Override public int hashCode() { return 0; }
  }

  public static class Derived extends Base { public int otherId() { return 0; } }
  public interface Face { default int faceId() { return 0; } }
  public record Pair(int left) implements Face {}
}
