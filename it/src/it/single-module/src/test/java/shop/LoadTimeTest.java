package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.lang3.mutable.MutableInt;
import org.junit.jupiter.api.Test;
import shop.legacy.Till;

class LoadTimeTest {
    @Test
    void theAgentAdvisesADependency() {
        assertEquals("#7", new MutableInt(7).toString());
    }

    @Test
    void aWovenClassIsAdvisedOnceAndAnExcludedOneNever() {
        new Cart().put(20);
        new Till().open();

        assertEquals(List.of("Cart.put[20]"), Auditing.LOG);
    }
}
