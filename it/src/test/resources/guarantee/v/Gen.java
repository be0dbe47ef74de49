package v;

public interface Gen<T> {
  default T get() {
    Trace.LOG.add("v.Gen.get()");
    return null;
  }

  default void put(T value) {
    Trace.LOG.add("v.Gen.put(T)");
  }
}
