package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.read;
import static io.morphweave.it.faults.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ExceptionTable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** HotSpot refuses to compile a method whose locks it cannot pair up, and says so in a log. */
class MonitorsTest {
    private static final String MISMATCH = "Monitor mismatch";

    @TempDir
    static Path work;

    private static Fixtures fixtures;
    private static Path plain;
    private static Path aspects;

    @BeforeAll
    static void compile() throws IOException {
        fixtures = new Fixtures(work);
        plain = fixtures.classes("monitors");
        aspects = fixtures.aspects("monitors", plain);
    }

    @Test
    void theJitCompilesEveryWovenMethodThatLocks() throws Exception {
        Path woven = fixtures.weave(aspects, plain);
        List<String> locking = read(woven.resolve("Account.class")).getMethods().stream()
                .filter(method -> method.getCodeAttribute().getExceptionTable().size() > 0)
                .map(method -> "Account::" + method.getName() + " (")
                .toList();

        String log = compileAll(woven);

        assertThat(locking).hasSizeGreaterThan(8);
        assertThat(log)
                .contains(locking)
                .contains("3 xtrue true", "held after a throw: false")
                .doesNotContain(MISMATCH, "SKIPPED");
    }

    @Test
    void theLogWouldShowALockThatAnExceptionLeavesHeld() throws Exception {
        Path woven = fixtures.weave(aspects, plain);
        ClassFile account = read(woven.resolve("Account.class"));
        ExceptionTable handlers = account.getMethod("add").getCodeAttribute().getExceptionTable();
        while (handlers.size() > 0) {
            handlers.remove(0);
        }
        write(account, woven.resolve("Account.class"));

        assertThat(compileAll(woven)).contains(MISMATCH + " in method  Account::add");
    }

    private static String compileAll(Path woven) throws Exception {
        return Jdk.CURRENT
                .java(
                        "-Xcomp",
                        "-XX:CompileCommand=compileonly,Account::*",
                        "-XX:CompileCommand=dontinline,Account::*",
                        "-XX:+PrintCompilation",
                        "-Xlog:monitormismatch=info",
                        "-cp",
                        Tools.withRuntime(woven, aspects),
                        "Main")
                .succeeded()
                .out();
    }
}
