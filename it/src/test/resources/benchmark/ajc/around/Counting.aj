package counting;

public aspect Counting {
  public static long calls;

  Object around(): execution(!static !synthetic * *(..)) && !within(Counting) { calls++; return proceed(); }
}
