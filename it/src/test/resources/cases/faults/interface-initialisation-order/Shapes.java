import java.util.function.Supplier;

class Log {
  static Object of(String name) { System.out.println("init " + name); return name; }
}

interface Plain {}

interface Base<T> extends Plain {
  Object BASE = Log.of("Base");
  T get();
}

interface Shape extends Base<String> {
  Shape UNIT = new Square();
  Object SHAPE = Log.of("Shape");
  private static String secret() { return "secret"; }
}

class Square implements Shape {
  static final String[] SIDE = {"two"};
  final String side = SIDE[0];
  public String get() { return side; }
}

@interface Sided {}
@Sided interface Left {}
@Sided interface Right {}
sealed interface Pair extends Left permits Both {}

non-sealed interface Both extends Pair, Right {
  Object BOTH = Log.of("Both");
}

sealed interface Top permits Middle {}
sealed interface Middle extends Top permits Bottom {}

non-sealed interface Bottom extends Middle {
  Object BOTTOM = Log.of("Bottom");
  static void touch() {}
}

interface Source extends Supplier<String> {
  Object SOURCE = Log.of("Source");
}
