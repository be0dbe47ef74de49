package reports;

import org.apache.commons.lang3.mutable.MutableInt;

public record Tally(MutableInt sum) {
    public void count() {
        sum.increment();
    }
}
