class Base {
  Base(int serial) {}

  public int read() { return -1; }
}
