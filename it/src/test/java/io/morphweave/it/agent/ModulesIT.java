package io.morphweave.it.agent;

import static io.morphweave.it.agent.Stage.agent;
import static io.morphweave.it.agent.Stage.path;
import static io.morphweave.it.agent.Stage.printsOnly;

import io.morphweave.it.Jdk;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neither module requires or exports anything, yet the advice uses the aspect's class, the runtime and java.logging. */
class ModulesIT {
    private static final Path SOURCES = Stage.SOURCES.resolve("modules");
    private static final String[] ADVISED = {"INFO 1 [2] 6", "7"};

    private static Path shop;
    private static Path audit;

    @BeforeAll
    static void build(@TempDir Path work) throws IOException {
        shop = work.resolve("shop");
        audit = work.resolve("audit");
        Tools.javac("-d", shop, Tools.filesIn(SOURCES.resolve("shop"), ".java")).succeeded();
        Tools.javac("-d", audit, Tools.filesIn(SOURCES.resolve("audit"), ".java"))
                .succeeded();
        Tools.morphweave("compile", "--no-weave", "-d", audit, SOURCES.resolve("Audit.mj"))
                .succeeded();
    }

    @Test
    void weavesAModuleIntoAModule() throws Exception {
        printsOnly(
                Jdk.CURRENT.java(agent(""), "-p", path(shop, audit), "--add-modules", "audit", "-m", "shop/till.Till"),
                ADVISED);
    }

    @Test
    void weavesTheClassPathIntoAModule() throws Exception {
        printsOnly(Jdk.CURRENT.java(agent(""), "-p", shop, "-cp", audit, "-m", "shop/till.Till"), ADVISED);
    }

    @Test
    void weavesAModuleIntoTheClassPath() throws Exception {
        printsOnly(
                Jdk.CURRENT.java(agent(""), "-p", audit, "--add-modules", "audit", "-cp", shop, "till.Till"), ADVISED);
    }
}
