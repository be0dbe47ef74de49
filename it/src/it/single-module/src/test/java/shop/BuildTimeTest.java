package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.lang3.mutable.MutableInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import shop.legacy.Till;

class BuildTimeTest {
    @BeforeEach
    void forget() {
        Auditing.LOG.clear();
    }

    @Test
    void javaAndMjUseEachOtherAndAreBothWoven() {
        Cart cart = new Cart();
        cart.put(20);

        assertEquals("25 €", cart.checkOut().text());
        assertEquals(List.of("Cart.put[20]", "Receipt.text[]"), Auditing.LOG);
    }

    @Test
    void anExcludedClassIsLeftAlone() {
        new Till().open();

        assertEquals(List.of(), Auditing.LOG);
    }

    @Test
    void aTestAspectAdvisesTestClasses() {
        assertEquals(6, new Dice().roll());
    }

    @Test
    void aMainAspectAdvisesTestClasses() {
        refund(3);

        assertEquals(List.of("BuildTimeTest.refund[3]"), Auditing.LOG);
    }

    @Test
    void aDependencyIsLeftAlone() {
        assertEquals("7", new MutableInt(7).toString());
    }

    @Audited
    void refund(int amount) {}
}
