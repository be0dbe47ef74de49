public class Types {
  public static class Base {
    public void go() {}
    public void stop() {}
    public <T> T echo(T value) { return value; }
  }
  public static class Sub extends Base {
    @Override public void stop() { super.stop(); }
  }
}
