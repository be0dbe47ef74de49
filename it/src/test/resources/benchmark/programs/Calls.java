package programs;

class Calls {
  /** What the aspect has counted, or 0 if there is none. */
  static long counted() throws ReflectiveOperationException {
    try {
      return Class.forName("counting.Counting").getField("calls").getLong(null);
    } catch (ClassNotFoundException e) {
      return 0;
    }
  }
}
