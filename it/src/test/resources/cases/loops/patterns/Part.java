public class Part {
  protected int serial = 7;
}
