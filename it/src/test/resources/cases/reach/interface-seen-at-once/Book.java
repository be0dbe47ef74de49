@Item
public final class Book {
  public final String title;

  public Book(String title) { this.title = title; }

  public int compareTo(Book other) { return title.compareTo(other.title); }
  public void close() { System.out.println("closed " + title); }
  public String toString() { return title; }

  // Plain Java sees no added interface, so this picks the first overload however it is compiled.
  public String shelf() { return shelf(this); }
  static String shelf(Object any) { return "any"; }
  static String shelf(AutoCloseable resource) { return "resource"; }
}
