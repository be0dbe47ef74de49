import java.util.function.IntSupplier;

public class Gauge extends Base implements Dial {
  static int made;
  static int first = new Gauge().read();
  final int limit;
  long total;
  int level = 1;

  Gauge() {
    super(made++);
    limit = 9;
    made += 0;
  }

  @Override public int read() { return 3; }

  private int secret() { return 4; }

  class Needle {
    int swing() { return secret() + level++; }
  }

  static void show(String step, Object value) { System.out.println(step + " = " + value); }

  static void run() {
    Gauge gauge = new Gauge();
    show("compound", gauge.total += 5);
    show("final", gauge.limit);
    show("nested", gauge.new Needle().swing());
    IntSupplier lambda = () -> gauge.read();
    show("lambda", lambda.getAsInt());
    show("default", gauge.twice());
    show("anonymous", new Object() { int ask() { return gauge.read(); } }.ask());
    show("super", gauge.inherited());
    try {
      gauge.none().read();
    } catch (NullPointerException e) {
      show("null", "no advice");
    }
  }

  int inherited() { return super.read(); }

  Gauge none() { return null; }
}
