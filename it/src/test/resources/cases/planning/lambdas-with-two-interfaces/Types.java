public class Types {
  public @interface Named {}

  @Named public interface Left { String text(); }
  @Named public interface Right {}
  @Named public interface Narrow extends Left {}
  public interface Plain {}

  // Both get the same bridge.
  public interface Name { String get(); }
  public interface Label { String get(); }
}
