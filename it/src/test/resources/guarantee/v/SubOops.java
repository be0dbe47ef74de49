package v;

public class SubOops extends Oops {
  private static final long serialVersionUID = 1;
}
