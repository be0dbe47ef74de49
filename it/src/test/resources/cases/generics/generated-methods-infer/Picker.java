import java.io.Serializable;
import java.util.*;
import java.util.function.*;

public class Picker<K> {
  public <T extends Comparable<T>> T max(T a, T b) { return a.compareTo(b) > 0 ? a : b; }
  public <T extends CharSequence & Serializable> int size(T text) { return text.length(); }
  public <T extends Number & Comparable<? super T>> T least(Collection<? extends T> all) { return Collections.min(all); }
  public <A, B extends A> List<A> both(A a, B b) { return List.of(a, b); }
  public <S extends K> S narrow(S value) { return value; }
  @SuppressWarnings("unchecked") public <T> List<T> all(T... values) { return Arrays.asList(values); }
  public <T, R> R apply(T value, Function<? super T, ? extends R> f) { return f.apply(value); }
  public <T> List<T> none() { return new ArrayList<>(); }
  public <E extends Enum<E>> E first(Class<E> type) { return type.getEnumConstants()[0]; }
  public <E extends Exception> void fail(Supplier<E> failure) throws E { throw failure.get(); }
}
