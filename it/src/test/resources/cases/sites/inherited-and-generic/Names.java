class Names extends Box<String> implements Comparable<Names> {
  @Override void put(String value) { content = value; }

  @Override String label() { return "names"; }

  @Override String size() { return "small"; }

  @Override public int compareTo(Names other) { return 7; }
}
