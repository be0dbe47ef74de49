package shop;

public class Probe {
  /** Prints its caller as a stack trace would. */
  public static int here() {
    System.out.println(new Throwable().getStackTrace()[1]);
    return 1;
  }

  public static int twice(int number) {
    return 2 * number;
  }
}
