import java.util.logging.Logger;

class Shop implements Till {
  static final Logger LOG = Logger.getLogger("shop");

  private int stock;

  void pay() { LOG.info("paid"); }

  synchronized long pay(long amount, int parts) {
    long sum = 0;
    for (int i = 0; i < parts; i++) {
      try {
        sum += amount / i;
      } catch (ArithmeticException e) {
        System.out.println(e.getStackTrace()[0]);
      }
    }
    return sum;
  }

  static void open() { System.out.println(Till.here()); }

  void later() { LOG.info("later"); }

  Object local() { return new Object() {}; }

  int getStock() { return stock; }

  void setStock(int stock) { this.stock = stock; }
}

interface Till {
  default void count() { System.out.println(here()); }

  static String here() {
    return StackWalker.getInstance().walk(frames -> frames.skip(1).findFirst()).orElseThrow().getMethodName();
  }
}
