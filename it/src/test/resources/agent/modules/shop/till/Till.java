package till;

public class Till {
  public int total(int count) { return 3 * count; }

  public static void main(String[] args) {
    System.out.println(new Till().total(2));
  }
}
