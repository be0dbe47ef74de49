import java.io.Serializable;
import java.util.function.Supplier;

public class Shapes {
  public interface Part {}

  public static class Base implements Part, Serializable, Cloneable {
    public String made = "";
    public Base() { this(1); made += "0"; }
    public Base(int n) { this(n, 2L); made += "1"; }
    public Base(int n, long wide) {
      made += "2";
      if (n < 0) throw new IllegalArgumentException("negative");
      if (n == 7) return;
      made += "+";
    }
    // Other objects of this class are made before and after this one's delegation.
    public Base(String text) { this(new Base(7).made.length()); new Base(7, 0); made += text; }
    public Base copy() throws CloneNotSupportedException { return (Base) clone(); }
    @Override public String toString() { return made; }
  }

  public static class Middle extends Base {
    public Middle() { this(false); made += "m"; }
    public Middle(boolean fails) {
      if (fails) throw new IllegalStateException("middle");
      made += "M";
    }
  }

  public static final class Leaf extends Middle {
    public Leaf() { made += "L"; }
  }

  public static class Guarded implements Part {
    public Guarded(Object lock) {
      try {
        synchronized (lock) {
          if (lock instanceof String) return;
        }
      } catch (RuntimeException e) {
        System.out.println("caught by the constructor");
      } finally {
        System.out.println("finally");
      }
    }
    @Override public String toString() { throw new IllegalStateException("from the advice"); }
  }

  public enum Level implements Part {
    LOW, HIGH(2) {};
    Level() { this(1); }
    Level(int rank) {}
  }

  public record Range(int from, int to) implements Part {
    public Range { to = Math.max(from, to); }
    public Range() { this(3, 1); }
  }

  public class Inner implements Part {
    public Inner() { this(0); }
    private Inner(int n) {}
    @Override public String toString() { return "of " + Shapes.this.getClass().getSimpleName(); }
  }

  public static Base anonymous(String captured) {
    return new Middle() { { made += captured; } };
  }

  public static Supplier<Base> reference() { return Base::new; }
}
