import module java.base;

public class Main {
  sealed interface Shape permits Circle, Kind {}
  record Circle(double radius) implements Shape {}
  enum Kind implements Shape { DOT, LINE }

  static class Base {
    Base(Object part) { IO.println(describe()); }
    String describe() { return "base"; }
  }

  static class Early extends Base {
    private final int size;

    Early(String text) {
      int parsed;
      try {
        parsed = Integer.parseInt(text);
      } catch (NumberFormatException _) {
        parsed = -1;
      }
      size = parsed;
      Base other = parsed < 0 ? new Base(null) : null;
      super(other);
    }

    Early(long n) {
      if (n < 0) throw new IllegalArgumentException();
      this("" + n);
    }

    @Override String describe() { return "early " + size; }
  }

  // Qualified enum constants in a pattern switch become dynamic constants.
  static String name(Shape shape) {
    return switch (shape) {
      case Circle(double radius) when radius > 1 -> "large";
      case Circle _ -> "small";
      case Kind.DOT -> "dot";
      case Kind.LINE -> "line";
    };
  }

  void main() throws Exception {
    new Early("x");
    new Early(7L);
    Runnable names = () -> IO.println(Stream.of(new Circle(2), Kind.LINE).map(Main::name).gather(Gatherers.windowFixed(2)).toList());
    Thread.ofVirtual().start(names).join();
  }
}
