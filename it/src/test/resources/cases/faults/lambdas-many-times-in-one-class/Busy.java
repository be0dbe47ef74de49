import java.util.function.Supplier;

public class Busy implements Idle {
  public String one() { return ((Supplier<String>) () -> "own").get(); }
  public String one(long n) { return ((Supplier<String>) () -> "own" + n).get(); }
  public String two() { return "two"; }

  // The name that the first copy of a lambda would otherwise get.
  static String lambda$aspect$Main_mj$0(Busy self) { return "mine"; }
}
