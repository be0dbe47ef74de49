import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.extension.ExtensionContext.Namespace.GLOBAL;

import io.morphweave.junit.Weave;
import java.util.concurrent.CyclicBarrier;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.extension.*;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.platform.suite.api.*;
import org.mockito.*;
import org.mockito.junit.jupiter.MockitoExtension;

@TestMethodOrder(MethodOrderer.MethodName.class)
public class SettingsTest {
    /** Auto-detected. */
    public static class Contexts implements ParameterResolver, BeforeAllCallback {
        @Override public void beforeAll(ExtensionContext context) { context.getStore(GLOBAL).put("class", "stored"); }

        @Override public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Handle.class;
        }

        @Override public Object resolveParameter(ParameterContext parameter, ExtensionContext context) { return new Handle(context); }
    }

    record Handle(ExtensionContext context) {
        ExtensionContext.Store engine() { return context.getRoot().getStore(GLOBAL); }
    }

    static class Server implements AutoCloseable {
        @Override public void close() { System.out.println("server closed"); }
    }

    static class Log extends java.io.StringReader {
        Log() { super(""); }

        @Override public void close() { System.setProperty("logs closed", "" + (Integer.getInteger("logs closed", 0) + 1)); }
    }

    @Test void first(Handle handle) { handle.engine().put("engine", new StringBuilder("first")); }

    @RepeatedTest(value = 2, name = "second {currentRepetition}") @Weave(Loud.class) void second(Handle handle) {
        assertEquals("stored", handle.context().getStore(GLOBAL).get("class"));
        handle.engine().get("engine", StringBuilder.class).append(" second");
        handle.engine().getOrComputeIfAbsent("server", key -> new Server(), Server.class);
        handle.context().getRoot().getStore(ExtensionContext.Namespace.create(Server.class))
                .put("log", new java.util.Scanner(new Log()));
    }

    @Test void third(Handle handle) {
        assertEquals("first second second", handle.engine().get("engine").toString());
        assertEquals(2, Integer.getInteger("logs closed"));
        handle.engine().put("foreign", new Greeter());
    }

    @Test @Weave(Loud.class) void wrongClass(Handle handle) { ((Greeter) handle.engine().get("foreign")).greet("x"); }
}

@Weave(Loud.class)
@ExtendWith({MockitoExtension.class, OnceTest.Trace.class})
class OnceTest {
    static class Trace implements BeforeAllCallback, BeforeEachCallback, AfterAllCallback, TestWatcher {
        @Override public void beforeAll(ExtensionContext context) { System.out.println("extension before all"); }

        @Override public void beforeEach(ExtensionContext context) { System.out.println("extension before each"); }

        @Override public void afterAll(ExtensionContext context) { System.out.println("extension after all"); }

        @Override public void testFailed(ExtensionContext context, Throwable cause) { System.out.println("watcher saw " + cause.getMessage()); }
    }

    @Mock Greeter greeter;

    OnceTest() { System.out.println("constructor"); }

    @BeforeAll static void prepare() { System.out.println("before all"); }

    @Test void mocks() {
        Mockito.when(greeter.greet("x")).thenReturn("mocked");
        fail(greeter.greet("x"));
    }

    @Test @Tag("excluded") void excluded() {}
}

@Weave(Loud.class)
@Tag("excluded")
class ExcludedTest {
    @BeforeAll static void prepare() { fail(); }

    @Test void excluded() {}
}

@Weave(Greeter.class)
class SkippedTest {
    @Test @Disabled("names no aspect") void isNotWoven() {}

    @Test @Disabled("later") @Weave(Loud.class) void waits() {}
}

@Weave(Loud.class)
class DefaultTimeoutTest {
    @Test void hangs() throws Exception { Thread.sleep(Long.MAX_VALUE); }
}

@Weave(Loud.class)
class UnfilteredTest {
    @Test void wouldRunUnwoven() {}
}

@Suite
@SelectClasses(SuiteTest.Member.class)
@ConfigurationParameter(key = "only.for.the.launcher", value = "yes")
class SuiteTest {
    @Weave(Loud.class) @ExtendWith(OnePerThread.class) static class Member {
        @RepeatedTest(value = 2, name = "in a suite") void runs() { assertEquals("HI X", new Greeter().greet("x")); }
    }
}

@Weave(Loud.class)
class ParallelTest {
    private static void meet() throws Exception {
        assertSame(ParallelTest.class.getClassLoader(), Thread.currentThread().getContextClassLoader());
        ((CyclicBarrier) System.getProperties().computeIfAbsent("barrier", key -> new CyclicBarrier(2))).await();
    }

    @Test void one() throws Exception { meet(); }

    @Test @Weave(Polite.class) void other() throws Exception { meet(); }
}

/** A lock on the class keeps all its tests on one thread. */
@ResourceLock("console")
class ParallelLockTest {
    @BeforeEach void staysOnOneThread() {
        assertSame(Thread.currentThread(), System.getProperties().computeIfAbsent("locked", key -> Thread.currentThread()));
    }

    @RepeatedTest(value = 3, name = "woven") @Weave(Loud.class) void woven() {}

    @RepeatedTest(value = 3, name = "unwoven") void unwoven() {}
}
