package io.morphweave.weaver.internal.bytecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.List;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final String GENERATED = RoundTripTest.class.getPackageName() + ".Generated";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java/math/BigDecimal",
                "java/util/regex/Pattern",
                "java/util/concurrent/ConcurrentHashMap",
                "java/util/stream/Collectors",
                "java/io/ObjectInputStream",
                "java/util/DualPivotQuicksort",
                "java/lang/Math"
            })
    void reencodingGivesWhatJavacWrote(String name) throws IOException {
        ClassFile file = read(name);
        CodeReader reader = new CodeReader(file);
        CodeWriter writer = new CodeWriter(file);
        for (MethodInfo method : file.getMethods()) {
            CodeAttribute before = method.getCodeAttribute();
            if (before != null) {
                boolean isStatic = (method.getAccessFlags() & AccessFlag.STATIC) != 0;
                CodeAttribute after =
                        writer.write(reader.read(method), method.getName(), method.getDescriptor(), isStatic);
                assertThat(after.getCodeLength()).as("code of %s", method).isEqualTo(before.getCodeLength());
                assertThat(after.getMaxStack()).as("stack of %s", method).isEqualTo(before.getMaxStack());
                assertThat(after.getMaxLocals()).as("locals of %s", method).isLessThanOrEqualTo(before.getMaxLocals());
                assertThat(after.getExceptionTable().size())
                        .isEqualTo(before.getExceptionTable().size());
                assertThat(frames(after)).as("frames of %s", method).isEqualTo(frames(before));
            }
        }
    }

    @Test
    void farSlotsAndJumpsTakeWideForms() throws Exception {
        Assembler code = new Assembler();
        Label end = new Label();
        code.push(70_000);
        code.store("I", 300);
        code.add(new Instruction.Increment(300, 1000));
        code.load("I", 300);
        code.add(new Instruction.Jump(Opcode.GOTO, end));
        code.add(new Instruction.Frame(List.of(), List.of(FrameType.INT)));
        pad(code, 40_000);
        code.add(end);
        code.add(new Instruction.Frame(List.of(), List.of(FrameType.INT)));
        code.returnValue("I");

        ClassFile file = new ClassFile(false, GENERATED, null);
        file.setMajorVersion(ClassFile.JAVA_8);
        file.addMethod2(new CodeWriter(file).method(AccessFlag.STATIC, "run", "()I", code.body()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        file.write(new DataOutputStream(bytes));
        Method run = MethodHandles.lookup()
                .defineHiddenClass(bytes.toByteArray(), true)
                .lookupClass()
                .getDeclaredMethod("run");

        assertThat(run.invoke(null)).isEqualTo(71_000);
    }

    @Test
    void codePastTheLimitIsTooLarge() {
        Assembler code = new Assembler();
        pad(code, 0xFFFF);
        code.returnValue("V");
        CodeWriter writer = new CodeWriter(new ClassFile(false, GENERATED, null));

        assertThatThrownBy(() -> writer.write(code.body(), "run", "()V", true))
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContainingAll("too-large", "Generated.run", "65536 bytes");
    }

    private static void pad(Assembler code, int bytes) {
        for (int i = 0; i < bytes; i++) {
            code.op(Opcode.NOP);
        }
    }

    private static byte[] frames(CodeAttribute code) {
        AttributeInfo table = code.getAttribute("StackMapTable");
        return table == null ? new byte[0] : table.get();
    }

    private static ClassFile read(String name) throws IOException {
        try (InputStream in = Object.class.getResourceAsStream("/" + name + ".class")) {
            return new ClassFile(new DataInputStream(in));
        }
    }
}
