class Till {
  int cash;

  String ring(String item) { return item; }

  void open(int drawer) { System.out.println("drawer " + drawer + " on " + Thread.currentThread().getName()); }
}
