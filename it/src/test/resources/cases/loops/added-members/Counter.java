public class Counter {
  public int plain() { return 1; }
  public int other() { return 2; }
}
