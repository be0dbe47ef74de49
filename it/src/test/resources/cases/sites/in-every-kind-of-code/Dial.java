interface Dial {
  int read();

  default int twice() { return read() * unit(); }

  static int unit() { return 2; }
}
