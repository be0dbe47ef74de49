package programs;

/** Given an argument, it calls one method that the agents advise. */
public class Hello {
  public static void main(String[] arguments) throws ReflectiveOperationException {
    System.out.println(arguments.length == 0 ? "Hello, world" : new advised.Greeter().greeting());
    System.out.println(Calls.counted());
  }
}
