package counting;

import static net.bytebuddy.matcher.ElementMatchers.isMethod;
import static net.bytebuddy.matcher.ElementMatchers.isStatic;
import static net.bytebuddy.matcher.ElementMatchers.isSynthetic;
import static net.bytebuddy.matcher.ElementMatchers.not;

import net.bytebuddy.asm.Advice;
import net.bytebuddy.asm.AsmVisitorWrapper;

/** Parsed once, when the first class matches. */
class CountingAdvice {
  static final AsmVisitorWrapper ON_INSTANCE_METHODS =
      Advice.to(Counting.class).on(isMethod().and(not(isStatic())).and(not(isSynthetic())));
}
