public class Leaf implements Shown {
  private int size = 3;
}
