public class Picker extends Counter {
  <T> T pick() { return null; }
  @Override int plain() { return 3; }
}
