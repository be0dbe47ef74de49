class Link {
  String send(int n) throws java.io.IOException {
    if (n == 0) throw new java.io.IOException("io");
    throw n == 1 ? new IllegalStateException("state") : new ArithmeticException("sum");
  }
}
