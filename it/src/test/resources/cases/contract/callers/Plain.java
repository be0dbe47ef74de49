import java.util.function.IntConsumer;

public class Plain {
  public static void feed(IntConsumer sink, int n) { sink.accept(n); }

  public static void inLambda(IntConsumer sink, int n) {
    Runnable later = () -> sink.accept(n);
    later.run();
  }

  public int scale(int n) { return n; }

  public int apply(java.util.function.Function<Integer, Integer> f, int n) { return f.apply(n); }
}
