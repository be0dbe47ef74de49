package upper;

public class Top {
  public Top() { this(0); }
  protected Top(int n) {}
}
