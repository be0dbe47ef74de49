package code;

// Compiled together with its target, so that ajc can inline the around advice.
public aspect Weaving {
  // Before advice is the cheapest kind that does the job.
  before(): execution(* advised(..)) { Counters.first++; }

  before(): execution(* nested(..)) { Counters.first++; }
  before(): execution(* nested(..)) { Counters.second++; }
  before(): execution(* nested(..)) { Counters.third++; }

  Object around(): execution(* held(..)) {
    Object result = proceed();
    Counters.first++;
    return result;
  }

  public int Target.plusFactor(int value) { return factor + value; }
}
