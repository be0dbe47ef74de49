package v;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class Trace {
  public static final List<String> LOG = new ArrayList<>();

  /** Logs a call, and gives a small number that depends on it and is the same in every run. */
  public static int enter(String method, Object... arguments) {
    Object[] shown = arguments.clone();
    for (int i = 0; i < shown.length; i++) {
      Object argument = shown[i];
      if (argument != null && argument.getClass().getClassLoader() != null && !argument.getClass().isArray()) {
        shown[i] = argument.getClass().getName();
      }
    }
    String call = method.concat(Arrays.deepToString(shown));
    LOG.add(call);
    return Math.floorMod(call.hashCode(), 1000);
  }
}
