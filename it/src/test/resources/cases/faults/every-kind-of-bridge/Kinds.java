import java.util.function.Function;

public class Kinds {
  public interface Part {}

  // A public class gets a bridge for each public method of a superclass that is not public.
  static class Hidden implements Part { public String visibility() { return "v"; } }
  public static class Shown extends Hidden {}

  // The bridge is in the subclass, and the method that it calls is not.
  public static class Base implements Part { public String apply(String text) { return text; } }
  public static class Inherits extends Base implements Function<String, String> {}

  public interface Wide<T> extends Part { Object take(T item); }
  public interface Narrow extends Wide<String> { default String take(String item) { return item; } }
}
