import java.util.List;

public class Types {
  public interface Root {}
  public static class Base implements Root { private List<Integer> items() { return List.of(1); } }
  public interface Api extends Root { List<String> items(); }
  public static class Impl extends Base implements Api { public List<String> items() { return List.of("impl"); } }
  public static class Last extends Impl { public List<String> items() { return List.of("last"); } }
}
