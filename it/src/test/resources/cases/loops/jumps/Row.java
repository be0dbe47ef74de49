public class Row {
  private int a = 1;
  private long b = 2;
  private String c = "three";
  private double d = 4;
}
