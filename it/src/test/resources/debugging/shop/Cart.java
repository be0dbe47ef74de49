package shop;

public class Cart {
  int discount = 2;
  String owner = "ann";

  public int total(int tax, String note) {
    int sum = 40 + tax;
    Probe.here(); // stop: original; this tax=2 note="x" sum=42
    return sum;
  }

  public void use() {
    discount = 3;
    int seen = discount;
    Probe.twice(seen + size());
    Probe.here(); // stop: sites; this seen=3
  }

  public int size() {
    return 1;
  }

  // Advice that was numbered right after the last line of Cart would point in here.
  static class Line {
    int price() {
      return 0;
    }
  }
}
