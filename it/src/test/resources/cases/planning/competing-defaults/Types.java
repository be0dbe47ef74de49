public class Types {
  public @interface Named {}
  @Named public interface Left {}
  @Named public interface Right {}
  @Named public interface Narrow extends Left, Right {}
  public interface Both extends Right, Left {}
  public interface Other extends Left, Right {}
  public static class Plain implements Left, Right {}
  public static class Diamond implements Both, Other {}
  public static class Mixed implements Both, Narrow {}
  @Named public static class Own implements Left, Right {}
}
