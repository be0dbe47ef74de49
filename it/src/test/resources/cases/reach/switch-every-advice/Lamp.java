public class Lamp {
  public static int made;
  public long watts = 40;

  public int dim(int level) { return level; }
  public void flick() {}
  public static String label(String... words) { return String.join("-", words); }
  static java.util.function.Supplier<Integer> meter() { return () -> -1; }
  public double hours() { return 1.5; }
}
