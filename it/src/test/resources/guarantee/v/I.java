package v;

public interface I {
  default Object run() {
    Trace.LOG.add("v.I.run()");
    return "i";
  }
}
