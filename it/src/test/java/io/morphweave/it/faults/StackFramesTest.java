package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.everything;
import static io.morphweave.it.faults.Fixtures.loadAll;
import static io.morphweave.it.faults.Fixtures.path;
import static io.morphweave.it.faults.Fixtures.read;
import static io.morphweave.it.faults.Fixtures.run;
import static io.morphweave.it.faults.Fixtures.tool;
import static io.morphweave.it.faults.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javassist.bytecode.Bytecode;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import javassist.bytecode.StackMapTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code whose frames other weavers get wrong still verifies, and runs as before. */
class StackFramesTest {
    private static final List<String> CONSTRUCTED = List.of("x!!", "ready ".repeat(7));

    private Fixtures fixtures;

    @BeforeEach
    void setUp(@TempDir Path work) {
        fixtures = new Fixtures(work);
    }

    @Test
    void kotlinCoroutinesSuspendAndResume() throws Exception {
        Path kotlin = Fixtures.kotlin();
        Path coroutines = tool("kotlinx-coroutines-core-jvm");
        Path main = fixtures.classes("coroutines", coroutines, kotlin);
        Path resumes = fixtures.aspects("coroutines", kotlin);

        Path woven = fixtures.weave(path(everything(), resumes), "-cp", kotlin, coroutines);

        assertThat(loadAll(woven, kotlin, resumes)).isGreaterThan(700);
        assertThat(run(main, woven, kotlin, everything(), resumes))
                .startsWith("[1:1, 2:3, 3:6, 4:10]", "cancelled: null")
                .anyMatch(line -> line.startsWith("resumed kotlinx.coroutines.flow.internal.CombineKt$zipImpl"));
    }

    @Test
    void everyConstructorInitialisesAnAddedField() throws Exception {
        Path woven = fixtures.weave(everything(), fixtures.classes("constructors"));

        assertThat(run(woven, everything())).isEqualTo(CONSTRUCTED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void classesThatJacocoHasInstrumentedKeepTheirDynamicConstants(boolean areAspectsInstrumented) throws Exception {
        Path instrumented = instrument(fixtures.classes("constructors"));
        ConstPool pool = read(instrumented.resolve("Main$Child.class")).getConstPool();
        assertThat(IntStream.range(1, pool.getSize()).map(pool::getTag)).contains(ConstPool.CONST_Dynamic);

        Path aspects = areAspectsInstrumented ? instrument(everything()) : everything();

        Path woven = fixtures.weave(aspects, instrumented);

        String classPath = Tools.withRuntime(woven, aspects, tool("org.jacoco.agent"));
        assertThat(Jdk.CURRENT
                        .java("-Djacoco-agent.output=none", "-cp", classPath, "Main")
                        .succeeded()
                        .outLines())
                .isEqualTo(CONSTRUCTED);
    }

    @Test
    void junit3HasSubroutinesAndNoFrames() throws Exception {
        Path junit = tool("junit");

        Path woven = fixtures.weave(everything(), junit);

        ClassFile testCase = read(woven.resolve("junit/framework/TestCase.class"));
        assertThat(testCase.getMajorVersion()).isLessThan(ClassFile.JAVA_6);
        assertThat(testCase.getMethod("again$runBare")).isNotNull();
        assertThat(loadAll(woven)).isEqualTo(100);
        assertThat(run(fixtures.classes("junit", junit), woven, everything()))
                .containsExactly("2 run, expected:<one> but was:<two>");
    }

    /** An optimiser leaves out of a frame whatever is dead, and gives its slot to something else. */
    @Test
    void framesMayOmitThis() throws Exception {
        Path source = Files.writeString(fixtures.fresh().resolve("Main.java"), """
                public class Main {
                  void forget() {}
                  public static void main(String[] args) throws Exception {
                    Main made = new Main();
                    made.forget();
                    System.out.println(Main.class.getField("mark$self").get(made) != null);
                  }
                }""");
        Path file = fixtures.classes(List.of(source)).resolve("Main.class");
        ClassFile type = read(file);
        forgetThis(type.getMethod("<init>"));
        forgetThis(type.getMethod("forget"));
        write(type, file);

        assertThat(run(fixtures.weave(everything(), file.getParent()), everything()))
                .containsExactly("true");
    }

    private Path instrument(Path classes) throws Exception {
        Path out = fixtures.fresh();
        Jdk.CURRENT
                .java("-jar", tool("org.jacoco.cli"), "instrument", classes, "--dest", out)
                .succeeded();
        return out;
    }

    private static void forgetThis(MethodInfo method) {
        Bytecode code = new Bytecode(method.getConstPool(), 1, 1);
        if (method.isConstructor()) {
            code.addAload(0);
            code.addInvokespecial("java.lang.Object", "<init>", "()V");
        }
        StackMapTable.Writer frames = new StackMapTable.Writer(8);
        frames.chopFrame(code.currentPc(), 1);
        code.addIconst(0);
        code.addIstore(0);
        code.addOpcode(Opcode.RETURN);
        method.setCodeAttribute(code.toCodeAttribute());
        method.getCodeAttribute().setAttribute(frames.toStackMapTable(method.getConstPool()));
    }
}
