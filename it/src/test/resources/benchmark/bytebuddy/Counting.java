package counting;

import net.bytebuddy.asm.Advice;

public class Counting {
  public static long calls;

  @Advice.OnMethodEnter
  static void enter() {
    calls++;
  }
}
