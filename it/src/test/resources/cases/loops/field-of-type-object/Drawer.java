public class Drawer {
  public Object content = "full";

  static void clear(Drawer drawer) {}
}
