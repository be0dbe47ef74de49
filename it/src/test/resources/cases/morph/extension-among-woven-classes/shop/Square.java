package shop;

public class Square extends Shape implements Comparable<Square> {
  public int compareTo(Square other) { return 0; }
}
