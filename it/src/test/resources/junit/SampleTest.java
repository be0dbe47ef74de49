import static org.junit.jupiter.api.Assertions.*;

import io.morphweave.junit.Weave;
import java.nio.file.*;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.extension.*;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Weave(Loud.class)
class SampleTest {
    static int prepared;
    @TempDir Path folder;
    Greeter greeter;

    @BeforeAll static void prepare() { assertTrue(new Greeter().greet("x").startsWith("HI X")); prepared++; }

    @BeforeEach void create() { greeter = new Greeter(); assertEquals(11, Levels.of(greeter)); }

    @RepeatedTest(2) void startsAfresh() { assertEquals(1, prepared++); }

    @Test void getsWhatJUnitInjects(TestReporter reporter) {
        assertTrue(Files.isDirectory(folder));
        reporter.publishEntry("greeting", greeter.greet("x"));
    }

    @ParameterizedTest(name = "{0}") @EnumSource void takesItsOwnTypes(Greeter.Name name) {
        assertEquals("HI ANN", greeter.greet(name.name()));
    }

    @Test @ExtendWith(OnePerThread.class) void hasItsOwnSession() {}

    @Test @Timeout(value = 50, unit = java.util.concurrent.TimeUnit.MILLISECONDS) void hangs() throws Exception {
        Thread.sleep(Long.MAX_VALUE);
    }

    @Test void assumes() { Assumptions.assumeTrue(false, "no network"); }

    @TestFactory Stream<DynamicTest> makesTests() {
        return Stream.of("a", "b").map(name -> DynamicTest.dynamicTest("greets " + name,
                () -> assertEquals("HI A", greeter.greet(name))));
    }

    @Nested class Inner {
        @Test void sharesTheAspects() { assertEquals("HI X", greeter.greet("x")); }

        @Test @Weave({Loud.class, Polite.class}) void namesOthers() { assertEquals("HI X, PLEASE", greeter.greet("x")); }
    }
}

/** Like Mockito's, it refuses to begin twice. */
class OnePerThread implements BeforeEachCallback, AfterEachCallback {
    @Override public void beforeEach(ExtensionContext context) {
        assertEquals("yes", context.getConfigurationParameter("only.for.the.launcher").orElse("no"));
        assertNull(System.setProperty("session of " + Thread.currentThread().getId(), "open"));
    }

    @Override public void afterEach(ExtensionContext context) {
        System.clearProperty("session of " + Thread.currentThread().getId());
    }
}

class MethodsTest {
    @Test void isLeftAlone() { assertEquals("hi x", new Greeter().greet("x")); }

    @Test @Weave(Polite.class) void getsOnlyItsAspect() { assertEquals("hi x, please", new Greeter().greet("x")); }

    @Test @Weave(value = Unreversed.class, jarsOf = StringUtils.class) void weavesAJar() {
        assertEquals("ab", StringUtils.reverse("ab"));
    }

    @Test @Weave(Polite.class) void needsAnotherAspect() { Levels.of(new Greeter()); }

    @Test @Weave(Greeter.class) void namesNoAspect() {}
}

@Weave(Polite.class)
class CleanUpTest {
    @AfterAll static void cleanUp() { throw new IllegalStateException("still open"); }

    @Test void failsInCleanUp() {}
}
