package v;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

public class Trace {
  public static final List<String> LOG = new ArrayList<>();
  /** Lambdas and method references that a test is to run. */
  public static final List<Object> TASKS = new ArrayList<>();
  /** Each cell, with its type argument. */
  public static final Map<Object, Object> CELLS = new IdentityHashMap<>();
  /** While it is set, advice only proceeds. */
  public static boolean isMuted;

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
