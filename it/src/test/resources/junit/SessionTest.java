import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.extension.ExtensionContext.Namespace.GLOBAL;

import io.morphweave.junit.Weave;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.extension.*;
import org.junit.jupiter.api.extension.ExtensionContext.StoreScope;
import org.junit.platform.engine.support.store.Namespace;
import org.junit.platform.launcher.*;

@ExtendWith(SettingsTest.Contexts.class)
@TestMethodOrder(MethodOrderer.MethodName.class)
class SessionTest {
    static class Fixture implements LauncherSessionListener {
        @Override public void launcherSessionOpened(LauncherSession session) { session.getStore().put(Namespace.GLOBAL, "session", "db-1"); }
    }

    @Test void first(SettingsTest.Handle handle) { handle.context().getStore(StoreScope.EXECUTION_REQUEST, GLOBAL).put("request", "r-1"); }

    @Test @Weave({}) void second(SettingsTest.Handle handle) {
        assertEquals("db-1", handle.context().getStore(GLOBAL).get("session"));
        assertEquals("r-1", handle.context().getStore(GLOBAL).get("request"));
    }
}
