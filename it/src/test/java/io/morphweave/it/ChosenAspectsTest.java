package io.morphweave.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChosenAspectsTest {
    @Test
    void anOrderHoldsThroughAnAspectThatIsLeftOut(@TempDir Path work) throws Exception {
        Path source = Files.writeString(work.resolve("Main.mj"), """
                aspect C precedes B { exec static String Main.text() { return "c" + proceed(); } }
                aspect B precedes A { exec static String Main.text() { return "b" + proceed(); } }
                aspect A { exec static String Main.text() { return "a" + proceed(); } }
                class Main {
                  static String text() { return "."; }
                  public static void main(String[] args) { System.out.println(text()); }
                }""");
        Path plain = work.resolve("plain");
        Path woven = work.resolve("woven");
        Path dump = work.resolve("dump");
        Tools.morphweave("compile", "--no-weave", "-d", plain, source).succeeded();

        Tools.morphweave("weave", "--aspects", plain, "--only", "A", "--only", "C", "-o", woven, plain)
                .succeeded();
        Outcome ran = Tools.java(
                "-javaagent:" + AgentJar.writeIn(work) + "=only=A,only=C,dump=" + dump, "-cp", plain, "Main");

        assertThat(ran.succeeded().outLines()).containsExactly("ca.");
        assertThat(woven.resolve("Main.class")).hasSameBinaryContentAs(dump.resolve("Main.class"));
    }
}
