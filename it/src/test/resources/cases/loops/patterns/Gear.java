import java.io.IOException;
import java.util.List;

public class Gear extends Part {
  static int made = 5;
  @Label("Teeth") private int teeth = 12;
  @Label("Where") private final Point at = new Point();
  private List<String> tags = List.of("steel");

  int teeth() { return teeth; }
  static String maker() { return "Acme"; }
  void turn(int by, String how) { System.out.println("turn " + by + " " + how); }
  void oil(int by, String how) { System.out.println("oil " + by + " " + how); }
  public void spin(int by, String how) { System.out.println("spin " + by + " " + how); }
  @Label("") void jam() throws IOException { throw new IOException("jammed"); }
  @Label("") void snap() { throw new IllegalStateException("snapped"); }
}
