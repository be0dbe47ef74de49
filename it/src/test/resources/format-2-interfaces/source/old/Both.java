package old;

/** Left out of the weave. */
public class Both implements Shape, Named {
  public int area() {
    return 0;
  }
}
