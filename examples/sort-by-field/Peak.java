public class Peak {
  public final String name;
  public final int metres;

  public Peak(String name, int metres) {
    this.name = name;
    this.metres = metres;
  }

  @Override
  public String toString() {
    return name;
  }
}
