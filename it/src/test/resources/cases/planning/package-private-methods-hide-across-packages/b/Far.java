package b;

public class Far extends a.Top {
  String size() { return "far"; }
}
