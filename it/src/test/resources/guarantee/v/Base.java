package v;

public class Base {
  public Object foo() {
    Trace.LOG.add("v.Base.foo()");
    return "base";
  }

  public int size() {
    Trace.LOG.add("v.Base.size()");
    return 1;
  }

  public final String id() {
    Trace.LOG.add("v.Base.id()");
    return "id";
  }
}
