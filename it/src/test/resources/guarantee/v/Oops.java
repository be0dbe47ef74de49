package v;

public class Oops extends Exception {
  private static final long serialVersionUID = 1;
}
