public class Pair {
  private long left = 1;
  private String right = "two";

  public int sum(int more) { return (int) left + more; }
  String name() { return "pair"; }
}
