package counting;

public aspect Counting {
  public static long calls;

  // Before advice is the cheapest way for ajc to count. Morphweave never advises synthetic methods.
  before(): execution(!static !synthetic * *(..)) && !within(Counting) { calls++; }
}
