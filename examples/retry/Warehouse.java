import java.io.IOException;

/** Plain Java, with a connection that answers only every third request. */
public class Warehouse {
  private int requests;

  @Retry(times = 4)
  public int stock(String item) throws IOException {
    if (++requests % 3 != 0) throw new IOException("timed out");
    return 42;
  }
}
