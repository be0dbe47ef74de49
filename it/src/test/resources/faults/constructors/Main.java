public class Main {
  static class Base {
    final Object part;
    Base(Object part) { this.part = part; }
  }

  static class Child extends Base {
    // Another object of the superclass is made, behind branches, while this one is not yet initialised.
    Child(int n) { super(n > 0 ? new Base(new Base(n > 1 ? "a" : "b")) : null); }
    Child(long n) { this(new Child((int) n).part == null ? 0 : 1); }
    Child(String text) {
      super(text);
      while (text.length() < 3) text += "!";
      try { Integer.parseInt(text); } catch (NumberFormatException e) { System.out.println(text); }
    }
  }

  enum Level { LOW { @Override public String toString() { return "low"; } } }

  record Range(int from, int to) {
    Range { if (from > to) throw new IllegalArgumentException(); }
    Range() { this(0, 1); }
  }

  class Inner extends Base { Inner() { super(new Object() { Object outer = Main.this; }); } }

  public static void main(String[] args) throws Exception {
    for (Object made : new Object[] {new Child(0), new Child(2), new Child(2L), new Child("x"), Level.LOW, new Range(), new Main().new Inner()}) {
      Object self = ((java.util.function.Supplier<?>) field(made).get(made)).get();
      System.out.print(self == made ? "ready " : "wrong ");
    }
    System.out.println();
  }

  private static java.lang.reflect.Field field(Object made) throws NoSuchFieldException {
    return made.getClass().getField("mark$self");
  }
}
