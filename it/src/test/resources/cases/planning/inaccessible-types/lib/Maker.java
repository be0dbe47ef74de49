package lib;

class Secret { @Override public String toString() { return "secret"; } }

public class Maker {
  public Secret make() { return new Secret(); }
  public String take(Secret secret) { return "took " + secret; }
}
