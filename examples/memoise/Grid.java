public class Grid {
  public int computed;

  /** The routes to the corner that only go left or up. */
  @Pure
  public long routes(int columns, int rows) {
    computed++;
    return columns == 0 || rows == 0 ? 1 : routes(columns - 1, rows) + routes(columns, rows - 1);
  }
}
