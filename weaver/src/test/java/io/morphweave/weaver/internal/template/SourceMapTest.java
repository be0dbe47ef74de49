package io.morphweave.weaver.internal.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.CodeWriter;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.seal.OpenClass;
import java.util.List;
import java.util.stream.IntStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.Opcode;
import javassist.bytecode.SourceFileAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceMapTest {
    private static final Aspect TRACE = aspect("log/Trace", "Trace.mj");

    @Test
    void eachThousandLinesOfEachFileHaveTheirOwnNumbers() {
        ClassFile host = host("Cart.java", 30);
        SourceMap map = new SourceMap(host);

        assertThat(map.map(TRACE, 999)).isEqualTo(20_999);
        assertThat(map.map(TRACE, 1000)).isEqualTo(21_000);
        assertThat(map.map(aspect("log/Neighbour", "Trace.mj"), 12)).isEqualTo(20_012);
        assertThat(map.map(aspect("other/Trace", "Trace.mj"), 12)).isEqualTo(22_012);
        map.finish();

        assertThat(textOf(host))
                .contains("+ 2 Trace.mj\nlog/Trace.mj\n+ 3 Trace.mj\nother/Trace.mj\n")
                .endsWith("*L\n1#1,19999:1\n12#2,988:20012\n1000#2,1:21000\n12#3,1:22012\n*E\n");
    }

    @ParameterizedTest
    @CsvSource({"9999, 20012", "12000, 25012", "40000, 55012", "60500, 61012", "64000, 0"})
    void aLongClassKeepsRoomForTheRestOfItsFile(int lastLine, int number) {
        assertThat(new SourceMap(host("Cart.java", lastLine)).map(TRACE, 12)).isEqualTo(number);
    }

    @Test
    void codeGoesWithoutLinesOnceTheNumbersRunOut() {
        SourceMap map = new SourceMap(host("Cart.java", 30));

        assertThat(IntStream.range(0, 46).map(i -> map.map(aspect("log/A" + i, "A" + i + ".mj"), 999)))
                .endsWith(63_999, 64_999, SourceMap.NO_LINE);
    }

    @Test
    void anAspectFromTheHostsOwnFileKeepsItsLines() {
        ClassFile host = host("Main.mj", 30);
        SourceMap map = new SourceMap(host);

        assertThat(map.map(aspect("shop/Near", "Main.mj"), 45)).isEqualTo(45);
        map.finish();

        assertThat(host.getAttribute("SourceDebugExtension")).isNull();
    }

    /** JaCoCo reads the map of each Kotlin class, and fails on any other form. */
    @Test
    void aKotlinClassGetsAMapAsItsCompilerWritesIt() {
        ClassFile host = host("Cart.kt", 30);
        SourceMap map = new SourceMap(host);

        map.map(TRACE, 12);
        map.finish();

        assertThat(textOf(host)).startsWith("SMAP\nCart.kt\nKotlin\n*S Kotlin\n*F\n+ 1 Cart.kt\nshop/Cart\n");
    }

    private static Aspect aspect(String name, String file) {
        return new Aspect(name, file, List.of(), List.of());
    }

    private static ClassFile host(String source, int lastLine) {
        ClassFile file = new ClassFile(false, "shop.Cart", null);
        file.addAttribute(new SourceFileAttribute(file.getConstPool(), source));
        Assembler code = new Assembler();
        code.add(new Instruction.Line(lastLine));
        code.op(Opcode.RETURN);
        file.addMethod2(new CodeWriter(file).method(AccessFlag.STATIC, "run", "()V", code.body()));
        return OpenClass.parse(OpenClass.write(file));
    }

    private static String textOf(ClassFile host) {
        return new String(host.getAttribute("SourceDebugExtension").get(), UTF_8);
    }
}
