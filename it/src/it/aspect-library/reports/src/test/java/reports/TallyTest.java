package reports;

import static org.junit.jupiter.api.Assertions.assertEquals;

import history.Recording;
import java.util.List;
import org.apache.commons.lang3.mutable.MutableInt;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Test
    void aChosenDependencyIsWoven() {
        MutableInt sum = new MutableInt();

        new Tally(sum).count();
        sum.twice$add(3);

        assertEquals(7, sum.intValue());
        assertEquals(
                List.of("Tally.count[]", "MutableInt.increment[]", "MutableInt.add[3]", "MutableInt.add[3]"),
                Recording.CALLS);
    }
}
