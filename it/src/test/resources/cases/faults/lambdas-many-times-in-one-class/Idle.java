public interface Idle {
  default String rest() { return hidden() + fixed(); }
  private String hidden() { return "hidden"; }
  static String fixed() { return "fixed"; }
}
