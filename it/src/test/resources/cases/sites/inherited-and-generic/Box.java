class Box<T> {
  T content;

  T get() { return content; }

  void put(T value) { content = value; }

  Object label() { return "box"; }

  String size() throws Exception { return "big"; }

  static String maker() { return "maker"; }
}
