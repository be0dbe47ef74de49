import java.io.Serializable;
import java.lang.annotation.*;
import java.util.*;

public class Model {
  @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) public @interface Typed {}

  public static class Plain implements @Typed Serializable {
    public String get() { return "plain"; }
  }

  public static class Heir extends Plain {}

  public static class Box<T> extends ArrayList<T> implements @Typed Comparable<Box<T>> {
    public int compareTo(Box<T> other) { return 0; }
  }

  public static class Loose {}
}
