package io.morphweave.weaver;

import static io.morphweave.weaver.Workbench.INT;
import static io.morphweave.weaver.Workbench.STRING;
import static io.morphweave.weaver.Workbench.contents;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeavingTwiceTest {
    private Workbench bench;
    private Path in;
    private Path aspect;
    private Path woven;

    @BeforeEach
    void setUp(@TempDir Path root) throws Exception {
        bench = new Workbench(root);
        in = bench.compile(
                "public class Box implements java.io.Serializable { String get() { return \"n\" + this; } }");
        aspect = bench.aspect("A", in)
                .exec("Box", 0, STRING, "get", "return \"one\";")
                .field("Box", 0, INT, "a#n", "1")
                .build();
        woven = bench.weave(in, aspect);
    }

    @Test
    void theSameAspectsChangeNothing() throws IOException {
        Path again = bench.fresh("again");

        WeaveResult result =
                Weaver.weave(bench.options(woven, aspect).output(again).build());

        assertThat(result).isEqualTo(new WeaveResult(List.of(), 1, 0, 0, 0, 0));
        assertThat(contents(again)).containsExactlyEntriesOf(contents(woven));
    }

    @Test
    void anEditedAspectGivesACleanBuild() throws Exception {
        Path edited = edited();

        assertThat(contents(bench.weave(woven, edited))).containsExactlyEntriesOf(contents(bench.weave(in, edited)));
    }

    @Test
    void anAspectIsDroppedOnlyOnRequest() throws IOException {
        Path out = bench.fresh("out");
        WeaveOptions.Builder options = bench.options(woven).output(out);

        assertThat(Weaver.weave(options.build()).diagnostics())
                .extracting(Diagnostic::headline)
                .contains("error[already-woven]: Box was woven with aspect A, which is not given now");
        assertThat(Weaver.weave(options.dropsAspects(true).build()).diagnostics())
                .isEmpty();
        assertThat(contents(out)).containsExactlyEntriesOf(contents(in));
    }

    @Test
    void aClassThatIsLeftOutDoesNotLoseItsAspectsInSilence() throws IOException {
        WeaveOptions.Builder options =
                bench.options(woven, aspect).excludes(List.of("Box")).output(bench.fresh("out"));

        assertThat(Weaver.weave(options.build()).diagnostics())
                .extracting(Diagnostic::headline)
                .contains(
                        "warning[already-woven]: Box was woven before and is not selected now, so it loses its aspects");
    }

    @Test
    void afterAnotherToolOnlyTheSameAspectsAreAccepted() throws Exception {
        ClassFile file = MethodsTest.parse(woven.resolve("Box.class"));
        file.addField(new FieldInfo(file.getConstPool(), "probes", "[Z"));
        MethodsTest.write(file, woven.resolve("Box.class"));

        assertThat(contents(bench.weave(woven, aspect))).containsExactlyEntriesOf(contents(woven));
        assertThat(Weaver.weave(bench.options(woven, edited())
                                .output(bench.fresh("out"))
                                .build())
                        .diagnostics())
                .extracting(Diagnostic::headline)
                .containsExactly(
                        "error[already-woven]: Box was woven with different aspects, and another tool has changed it since");
    }

    @Test
    void aSubclassSharesTheFieldOfAWovenLibraryAndElseHoldsItsOwn() throws Exception {
        Path sub = bench.compile(List.of(in), "public class Sub extends Box {}");
        List<Integer> added = new ArrayList<>();
        for (Path library : List.of(woven, in)) {
            WeaveOptions.Builder options = bench.options(sub, aspect).classPath(List.of(library));
            added.add(Weaver.weave(options.output(bench.fresh("out")).build()).membersAdded());
        }

        assertThat(added).containsExactly(0, 1);
    }

    private Path edited() throws Exception {
        return bench.aspect("A", in).method("Box", 0, INT, "a#two", "return 2;").build();
    }
}
