public class Picker extends Counter {
  public <T> T pick() { return null; }
  @Override public int plain() { return 3; }
}
