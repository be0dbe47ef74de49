import java.util.*;

class Tail extends ArrayList<String> {
  Tail() { super(List.of("a", "b", "c")); }

  int cut() {
    removeRange(0, 1);
    Runnable again = () -> removeRange(0, 1);
    again.run();
    modCount += 10;
    return modCount;
  }

  static int others() throws Throwable {
    int[] numbers = {1, 2};
    var length = java.lang.invoke.MethodHandles.lookup().findVirtual(String.class, "length", java.lang.invoke.MethodType.methodType(int.class));
    return numbers.clone().length + (int) length.invokeExact("abc") + new StringBuilder("ab").length();
  }
}
