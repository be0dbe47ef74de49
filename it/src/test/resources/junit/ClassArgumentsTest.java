import static org.junit.jupiter.api.Assertions.*;

import io.morphweave.junit.Weave;
import java.util.stream.Stream;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.*;
import org.junit.jupiter.params.provider.*;

@ParameterizedClass
@MethodSource("rounds")
class ClassArgumentsTest {
    static int runs;
    @Parameter int round;

    static Stream<Arguments> rounds() {
        return Stream.generate(() -> ArgumentsTest.next("round")).limit(2).map(round -> Arguments.argumentSet("round " + round, round));
    }

    @Test @Weave(Loud.class) void loud(TestReporter reporter) {
        assertEquals(0, runs++);
        reporter.publishEntry("round " + round, new Greeter().greet("x"));
    }

    @Test void plain() { assertEquals("hi x", new Greeter().greet("x")); }

    @Test @Tag("excluded") @Weave(Loud.class) void excluded() {}

    @Nested @Weave(Polite.class) class Inner {
        @ParameterizedTest(name = "{0}") @ValueSource(strings = {"a", "b"}) void each(String name, TestReporter reporter) {
            assertEquals(0, runs++);
            reporter.publishEntry("round " + round, new Greeter().greet(name));
        }
    }
}

@ParameterizedClass
@MethodSource("greeters")
@Weave(Loud.class)
class ClassObjectsTest {
    @Parameter Greeter greeter;

    static Stream<Greeter> greeters() { return Stream.of(new Greeter(), new Greeter()); }

    @Test void greets() { assertEquals("HI X", greeter.greet("x")); }

    @Test @Tag("excluded") void excluded() {}
}

class MixedClassObjectsTest extends ClassObjectsTest {
    @Test @Weave(Polite.class) void differs() {}
}
