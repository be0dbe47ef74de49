package advised;

public class Greeter {
  public String greeting() {
    return "Hello, world";
  }
}
