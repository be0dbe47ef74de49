package a;

public class Top {
  int size() { return 1; }
  public static class Near extends Top { int size() { return 2; } }
}
