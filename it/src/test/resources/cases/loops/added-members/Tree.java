public class Tree implements Shown {
  private Leaf leaf = new Leaf();
  private String kind = "oak";
}
