import static org.junit.jupiter.api.Assertions.*;

import io.morphweave.junit.Weave;
import java.util.*;
import java.util.function.Supplier;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.extension.*;
import org.junit.jupiter.params.*;
import org.junit.jupiter.params.provider.*;

@Weave(Loud.class)
class ArgumentsTest {
    enum Plan { A, B, C, D }

    record Order(String name) {}

    static int runs;

    /** Counts across all copies of the classes. */
    static int next(String counter) {
        int next = Integer.getInteger(counter, 0) + 1;
        System.setProperty(counter, "" + next);
        return next;
    }

    static Set<Plan> plans() { return Set.of(Plan.values()); }

    @ParameterizedTest(name = "plan {0}") @MethodSource("plans") void inHashOrder(Plan plan, TestInfo info) {
        assertEquals("plan " + plan, info.getDisplayName());
        assertEquals(1, next("plan " + plan));
        assertEquals(0, runs++);
    }

    static Stream<Arguments> tickets() {
        int[] reused = new int[1];
        return Stream.generate(() -> next("ticket")).limit(3).map(ticket -> {
            reused[0] = ticket;
            return Arguments.of(Named.of("no. " + ticket, reused), List.of(Plan.B), Order.class, "converted");
        });
    }

    @ParameterizedTest(name = "ticket {0}") @MethodSource("tickets")
    void fromAStatefulSource(int[] ticket, List<Plan> plans, Class<?> type, Label label, TestInfo info) {
        assertEquals("ticket no. " + ticket[0], info.getDisplayName());
        assertEquals(List.of(Plan.B), plans);
        assertEquals(Order.class, type);
        assertEquals("HI CONVERTED", label.text);
        assertEquals(0, runs++);
    }

    static class Label {
        final String text;

        Label(String text) { this.text = new Greeter().greet(text); }
    }

    static Stream<Arguments> objects() {
        return Stream.generate(() -> new Order("o" + next("order"))).limit(2)
                .map(order -> Arguments.of(order, (Supplier<String>) () -> new Greeter().greet(order.name())));
    }

    @ParameterizedTest(name = "{0}") @MethodSource("objects") void withObjectsAndCode(Order order, Supplier<String> code) {
        assertEquals("HI " + order.name().toUpperCase(), code.get());
    }

    static Stream<Integer> breaking() { return Stream.of(1, 2, 0).map(divisor -> 2 / divisor); }

    @ParameterizedTest(name = "quotient {0}") @MethodSource("breaking") void untilTheSourceFails(int quotient) {}

    @RepeatedTest(value = 3, failureThreshold = 2, name = "try {currentRepetition}") void givesUp(RepetitionInfo info) {
        fail("after " + info.getFailureCount());
    }

    @TestFactory Stream<DynamicNode> makesContainers() {
        return Stream.of(DynamicContainer.dynamicContainer("group", Stream.generate(() -> next("dynamic")).limit(2)
                .map(number -> DynamicTest.dynamicTest("dynamic " + number, () -> assertEquals("HI X", new Greeter().greet("x"))))));
    }

    @TestTemplate @ExtendWith(Turns.class) void fromATemplate() { assertEquals("HI X", new Greeter().greet("x")); }

    static class Turns implements TestTemplateInvocationContextProvider {
        @Override public boolean supportsTestTemplate(ExtensionContext context) { return true; }

        @Override public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
            return Stream.generate(() -> next("turn")).limit(2).map(turn -> new TestTemplateInvocationContext() {
                @Override public String getDisplayName(int index) { return "turn " + turn; }
            });
        }
    }
}

@Weave(Loud.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SelectedTest {
    @TestFactory Stream<DynamicTest> made() { return Stream.of("a", "b").map(name -> DynamicTest.dynamicTest(name, () -> {})); }

    @ParameterizedTest(name = "number {0}") @ValueSource(ints = {1, 2, 3}) void each(int number) { assertEquals(2, number); }
}
