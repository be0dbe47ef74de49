import java.io.Serializable;
import java.util.function.*;

public class Main {
  static int level;
  static final String FIRST = " static ".trim();

  Main() { level = 1; }

  String name() { return " name ".trim(); }

  public static void main(String[] args) {
    Function<String, String> unbound = String::trim;
    Supplier<String> bound = (Supplier<String> & Serializable) " bound "::trim;
    Supplier<String> lambda = () -> " lambda ".trim();
    System.out.println(new Main().name() + " " + unbound.apply(" unbound ") + " " + bound.get() + " " + lambda.get());
  }
}
