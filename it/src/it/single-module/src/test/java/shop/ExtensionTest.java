package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.morphweave.junit.Weave;
import java.util.List;
import org.apache.commons.lang3.mutable.MutableInt;
import org.junit.jupiter.api.Test;
import shop.legacy.Till;

class ExtensionTest {
    @Test
    @Weave(Auditing.class)
    void exactlyTheGivenAspectsApply() {
        new Till().open();

        assertEquals(List.of("Till.open[]"), Auditing.LOG);
        assertEquals(1, new Dice().roll());
    }

    @Test
    @Weave(value = Stubbing.class, jarsOf = MutableInt.class)
    void aJarIsWovenOnRequest() {
        assertEquals("#7", new MutableInt(7).toString());
    }
}
