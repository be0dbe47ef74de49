public class Taken extends lib.Item {
  public String trace$name() { return "mine"; }

  public static void main(String[] args) {
    System.out.println(new Taken().price());
  }
}
