package io.morphweave.it.guarantee.programs;

import java.util.List;
import java.util.SplittableRandom;
/** Seeded choices. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) { random = new SplittableRandom(seed); }

  boolean percent(int chance) { return random.nextInt(100) < chance; }

  /** Both ends are included. */
  int between(int least, int most) { return random.nextInt(least, most + 1); }

  <T> T oneOf(List<T> choices) { return choices.get(random.nextInt(choices.size())); }

  String oneOf(String... choices) { return oneOf(List.of(choices)); }

  String maybe(int chance, String text) { return percent(chance) ? text : ""; }

  String annotations() { return maybe(25, "@v.A ") + maybe(15, "@v.B "); }

  String access() { return oneOf("public ", "public ", "public ", "protected ", "", "", "private "); }
}
