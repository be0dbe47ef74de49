package old;

public class Log {
  public static Object note(String text) {
    System.out.println(text);
    return text;
  }
}
