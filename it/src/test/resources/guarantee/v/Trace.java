package v;

import java.util.ArrayList;
import java.util.List;

public class Trace {
  public static final List<String> LOG = new ArrayList<>();
}
