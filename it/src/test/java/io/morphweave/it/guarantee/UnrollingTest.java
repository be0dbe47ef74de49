package io.morphweave.it.guarantee;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.programs.Javac;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a loop over members becomes in its target. */
class UnrollingTest {
    private static final String FIELDS = "private int a; private long b; private double c; private String d;";

    private final Bench bench = new Bench(Map.of());

    @AfterEach
    void tearDown() {
        bench.close();
    }

    @Test
    void valuesPassThroughUnboxedAndNothingOfTheLoopIsLeft() throws Exception {
        Weave weave = weave(FIELDS, """
        <F> [f] for (!final F f : X.fields) { F value = this.f; if (flag) this.f = value; }
        <F> [f] for (!final F f : X.fields) this.f = this.f;
        """);
        ClassFile woven = read(weave);
        assertThat(woven.getMethods()).extracting(MethodInfo::getName).containsExactly("<init>", "u$run");
        List<Instruction> code =
                new CodeReader(woven).read(woven.getMethod("u$run")).instructions();
        assertThat(code).noneMatch(Instruction.TypeOp.class::isInstance).noneMatch(Instruction.Indy.class::isInstance);
        assertThat(code.stream()
                        .filter(Instruction.MemberOp.class::isInstance)
                        .map(use -> ((Instruction.MemberOp) use).name())
                        .collect(Collectors.joining()))
                .isEqualTo("aabbccdd".repeat(2));
        for (int i = 0; i < code.size(); i++) {
            if (code.get(i) instanceof Instruction.Jump jump) {
                assertThat(code.indexOf(jump.target())).as("target of a jump").isGreaterThan(i);
            }
        }
        assertThat(weave.load().loadClass("Target").getDeclaredMethods())
                .extracting(Method::getName)
                .contains("u$run");
    }

    @Test
    void aLoopWithoutAMatchLeavesNoCode() throws Exception {
        Weave weave = weave("", "<F> [f] for (F f : X.fields) System.out.println(this.f);");
        assertThat(read(weave).getMethod("u$run").getCodeAttribute().getCodeLength())
                .isOne();
    }

    @Test
    void aMethodThatOutgrowsTheJvmIsTooLarge() {
        String pairs = "<F> [f] for (F f : X.fields) <G> [g] for (G g : X.fields) ";
        String fields = IntStream.range(0, 100).mapToObj(i -> "int f" + i + ";").collect(Collectors.joining());
        for (String loops : List.of(pairs, pairs + "<H> [h] for (H h : X.fields) <I> [i] for (I i : X.fields) ")) {
            assertThat(weave(fields, loops + "System.out.println(this.g);").errors())
                    .singleElement()
                    .asString()
                    .contains("error[too-large]", "aspect Unrolled", "Target.u#run", "65535");
        }
    }

    private Weave weave(String members, String body) {
        Compiled aspect = bench.compile("aspect Unrolled { <X> add void X.u#run(boolean flag) {" + body + "} }");
        assertThat(aspect.diagnostics()).isEmpty();
        return aspect.weave(Javac.compile(Map.of("Target", "public class Target {" + members + "}"), Map.of())
                .classesOrFail());
    }

    private static ClassFile read(Weave weave) throws IOException {
        assertThat(weave.errors()).isEmpty();
        return new ClassFile(
                new DataInputStream(new ByteArrayInputStream(weave.classes().get("Target"))));
    }
}
