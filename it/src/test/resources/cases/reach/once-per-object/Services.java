public class Services {
  public @interface Wire {}

  public static class Top<T> {
    @Wire private String secret;
    @Wire protected String shared;
    @Wire public void start(T reason) {}
    @Wire public void stop() {}
    @Wire private void hidden() {}
  }

  public static class Bottom extends Top<String> {
    @Wire private String secret;
    public Bottom() { System.out.println("Bottom's constructor"); }
    @Wire @Override public void start(String reason) {}
    @Override public void stop() {}
    @Wire private void hidden() {}
  }
}
