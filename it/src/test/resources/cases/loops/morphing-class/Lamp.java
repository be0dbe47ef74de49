public class Lamp {
  public int watts = 40;
  protected String colour = "white";
  private long secret = 1;

  public String on(int level) { return "on " + level; }
  public String dim(int level) { return "dim " + level; }
  protected String off(int level) { return "off " + level; }
}
