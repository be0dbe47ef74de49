class Sketch {
  private String name() { return "private"; }
  private static String kind() { return "private static"; }
}

interface Named {
  default String name() { return "name"; }
  default String kind() { return "kind"; }
}

class Drawing extends Sketch implements Named {}
