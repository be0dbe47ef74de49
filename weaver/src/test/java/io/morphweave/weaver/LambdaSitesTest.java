package io.morphweave.weaver;

import static io.morphweave.weaver.Workbench.INT;
import static io.morphweave.weaver.Workbench.contents;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Diagnostic;
import java.nio.file.Path;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class that changes only because the interfaces of its lambda compete. */
class LambdaSitesTest {
    private Workbench bench;
    private Path in;
    private Path aspect;
    private Path woven;

    @BeforeEach
    void setUp(@TempDir Path root) throws Exception {
        bench = new Workbench(root);
        in = bench.compile("""
                public interface Root {}""", """
                public class Maker {
                    public static Root make() { return (Left & Right) () -> {}; }
                }
                class Bystander {
                    Object marked = (Left & Cloneable & java.io.Serializable) () -> {};
                    Object agreeing = (Left & Runnable) () -> {};
                }
                interface Left extends Root { void run(); }
                interface Right extends Root {}
                """);
        aspect =
                bench.aspect("A", in).method("Root", 0, INT, "a#n", "return 1;").build();
        woven = bench.weave(in, aspect);
    }

    @Test
    void onlyTheClassWithCompetingInterfacesChanges() throws Exception {
        assertThat(bench.run("return Maker.make().a$n();", woven, aspect)).isEqualTo(1);
        assertThat(contents(woven).get("Bystander.class"))
                .isEqualTo(contents(in).get("Bystander.class"));
    }

    @Test
    void weavingAgainGivesACleanBuild() throws Exception {
        Path edited = bench.aspect("A", in)
                .method("Root", 0, INT, "a#other", "return 2;")
                .build();
        Path dropped = bench.fresh("dropped");
        Weaver.weave(bench.options(woven).output(dropped).dropsAspects(true).build());

        assertThat(contents(bench.weave(woven, aspect))).containsExactlyEntriesOf(contents(woven));
        assertThat(contents(bench.weave(woven, edited))).containsExactlyEntriesOf(contents(bench.weave(in, edited)));
        assertThat(contents(dropped)).containsExactlyEntriesOf(contents(in));
    }

    @Test
    void afterAnotherToolOnlyTheSameAspectIsAccepted() throws Exception {
        ClassFile file = MethodsTest.parse(woven.resolve("Maker.class"));
        file.addField(new FieldInfo(file.getConstPool(), "probes", "[Z"));
        MethodsTest.write(file, woven.resolve("Maker.class"));
        Path edited = bench.aspect("A", in)
                .method("Root", 0, INT, "a#other", "return 2;")
                .build();

        assertThat(contents(bench.weave(woven, aspect))).containsExactlyEntriesOf(contents(woven));
        assertThat(Weaver.weave(bench.options(woven, edited)
                                .output(bench.fresh("out"))
                                .build())
                        .diagnostics())
                .extracting(Diagnostic::headline)
                .containsExactly(
                        "error[already-woven]: Maker was woven with different aspects, and another tool has changed it since");
    }
}
