package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.read;
import static io.morphweave.it.faults.Fixtures.run;
import static io.morphweave.it.faults.Fixtures.tool;
import static io.morphweave.it.faults.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.Bytecode;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.ConstPool;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import javassist.bytecode.StackMapTable;
import javassist.bytecode.annotation.Annotation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Class files from before Java 8 take every kind of declaration. */
class OldClassFilesTest {
    private static Fixtures fixtures;
    private static Path aspects;
    private static Path program;
    private static Path library;
    private static List<String> ofJava8;

    @BeforeAll
    static void compile(@TempDir Path work) throws Exception {
        fixtures = new Fixtures(work);
        aspects = fixtures.aspects("old", work);
        program = fixtures.fresh();
        library = fixtures.fresh();
        Tools.javac("-g", "--release", "8", "-d", program, Fixtures.sources("old", ".java"))
                .succeeded();
        Files.delete(program.resolve("Library$Absent.class"));
        for (String name : List.of("", "$Base", "$Left", "$Right")) {
            Files.move(program.resolve("Library" + name + ".class"), library.resolve("Library" + name + ".class"));
        }
        ofJava8 = run(fixtures.weave(aspects, program), aspects, library);
        assertThat(ofJava8).startsWith("9 java.util.LinkedList large2", "Library$Right Library$Right", "true", "9");
        assertThat(ofJava8.get(4)).contains("after Square2Main$Square", "call size", "exec [size, 0]9int", "set side");
    }

    @ParameterizedTest
    @ValueSource(ints = {45, 49, 50, 51})
    void aProgramRunsAsItDoesForJava8(int version) throws Exception {
        Path woven = fixtures.weave(aspects, programAs(version));

        assertThat(run(woven, aspects, library)).isEqualTo(ofJava8);
        Path again = fixtures.weave(aspects, woven);
        for (Path file : Tools.filesIn(woven, ".class")) {
            assertThat(again.resolve(file.getFileName())).hasSameBinaryContentAs(file);
        }
    }

    @Test
    void framesOfJava6MayBeWrong() throws Exception {
        Path classes = programAs(ClassFile.JAVA_6);
        for (Path file : Tools.filesIn(classes, ".class")) {
            ClassFile type = read(file);
            for (MethodInfo method : type.getMethods()) {
                CodeAttribute code = method.getCodeAttribute();
                if (code != null) {
                    code.getAttributes().removeIf(attribute -> attribute instanceof StackMapTable);
                    byte[] misplaced = {0, 1, 2};
                    code.getAttributes().add(new AttributeInfo(type.getConstPool(), StackMapTable.tag, misplaced));
                }
            }
            write(type, file);
        }

        assertThat(run(classes, library)).isEqualTo(ofJava8.subList(0, 3));
        assertThat(run(fixtures.weave(aspects, classes), aspects, library)).isEqualTo(ofJava8);
    }

    @Test
    void junit3RunsWithItsSubroutines() throws Exception {
        Path junit = tool("junit");

        assertThat(run(fixtures.classes("junit", junit), fixtures.weave(aspects, junit), aspects))
                .containsExactly("2 run, expected:<one> but was:<two>");
    }

    @Test
    void anInterfaceMayHaveWhatOnlyOldVersionsAllow() throws Exception {
        Path classes = fixtures.fresh();
        write(oddInterface(), classes.resolve("Odd.class"));

        for (Path each : List.of(classes, fixtures.weave(aspects, classes))) {
            try (URLClassLoader loader = Fixtures.loader(each, aspects)) {
                Class<?> odd = loader.loadClass("Odd");
                assertThat(odd.getField("TIMES").get(null)).isEqualTo(2);
                assertThat(odd.getAnnotations()).isEmpty();
            }
        }
    }

    @Test
    void anAddedFieldWaitsForTheOuterObject() throws Exception {
        Path sources = fixtures.fresh();
        Path classes = fixtures.classes(List.of(Files.writeString(sources.resolve("Main.java"), """
            public class Main {
              class Inner { public String outer() { return Main.this.getClass().getName(); } }
              public static void main(String[] args) { new Main().new Inner(); }
            }\
            """)));
        Path aspect = Files.writeString(sources.resolve("A.mj"), """
            aspect A {
              add String Main.Inner.seen#outer = this.outer();
              after Main.Inner.new() { System.out.println(this.seen#outer); }
            }\
            """);
        Path compiled = fixtures.fresh();
        Tools.morphweave("compile", "--no-weave", "-cp", classes, "-d", compiled, aspect)
                .succeeded();
        ClassFile inner = read(classes.resolve("Main$Inner.class"));
        inner.setMajorVersion(ClassFile.JAVA_3);
        Bytecode code = new Bytecode(inner.getConstPool(), 2, 2);
        code.addAload(0);
        code.addInvokespecial("java.lang.Object", MethodInfo.nameInit, "()V");
        code.addAload(0);
        code.addAload(1);
        code.addPutfield("Main$Inner", "this$0", "LMain;");
        code.addOpcode(Opcode.RETURN);
        inner.getMethod(MethodInfo.nameInit).setCodeAttribute(code.toCodeAttribute());
        write(inner, classes.resolve("Main$Inner.class"));

        assertThat(run(fixtures.weave(compiled, classes), compiled)).containsExactly("Main");
    }

    @Test
    void anOldClassLiteralIsNoCall() throws Exception {
        Path aspect = Files.writeString(fixtures.fresh().resolve("A.mj"), """
            aspect A { forbid call static Class<?> Class.forName(String) "no reflection"; }\
            """);
        Path compiled = fixtures.fresh();
        Tools.morphweave("compile", "--no-weave", "-d", compiled, aspect).succeeded();
        Path ofJavac = fixtures.classes(List.of(Files.writeString(
                fixtures.fresh().resolve("Literal.java"),
                "class Literal { static Class<?> class$(String name) throws Exception { return"
                        + " Class.forName(name); } }")));

        // JUnit 3 has the Eclipse compiler's form.
        String refusals = Tools.morphweave(
                        "weave", "--aspects", compiled, "-o", fixtures.fresh(), tool("junit"), ofJavac)
                .exitedWith(1)
                .err();

        assertThat(refusals).contains("StandardTestSuiteLoader").doesNotContain("Literal", "framework.TestSuite");
    }

    private static ClassFile oddInterface() {
        ClassFile type = new ClassFile(true, "Odd", null);
        ConstPool pool = type.getConstPool();
        type.setMajorVersion(ClassFile.JAVA_1);
        type.setMinorVersion(3);
        type.setAccessFlags(AccessFlag.PUBLIC | AccessFlag.INTERFACE | AccessFlag.SUPER);
        FieldInfo times = new FieldInfo(pool, "TIMES", "I");
        times.setAccessFlags(AccessFlag.PUBLIC | AccessFlag.STATIC | AccessFlag.FINAL);
        type.addField2(times);
        MethodInfo locked = new MethodInfo(pool, "locked", "()V");
        locked.setAccessFlags(AccessFlag.PUBLIC | AccessFlag.ABSTRACT | AccessFlag.SYNCHRONIZED);
        type.addMethod2(locked);
        InnerClassesAttribute inner = new InnerClassesAttribute(pool);
        for (int i = 0; i < 2; i++) {
            inner.append("Odd$In", "Odd", "In", AccessFlag.INTERFACE | AccessFlag.SUPER);
        }
        type.addAttribute(inner);
        AnnotationsAttribute annotations = new AnnotationsAttribute(pool, AnnotationsAttribute.visibleTag);
        annotations.addAnnotation(new Annotation("java.lang.Deprecated", pool));
        type.addAttribute(annotations);

        // Calls a subroutine twice, and has code after its return that would not verify.
        Bytecode code = new Bytecode(pool, 1, 2);
        code.addIconst(0);
        code.addIstore(0);
        for (int distance : new int[] {12, 9}) {
            code.addOpcode(Opcode.JSR);
            code.addIndex(distance);
        }
        code.addIload(0);
        code.addPutstatic("Odd", "TIMES", "I");
        code.addOpcode(Opcode.RETURN);
        code.add(Opcode.POP);
        code.addAstore(1);
        code.add(Opcode.IINC);
        code.add(0, 1);
        code.addRet(1);
        MethodInfo initialiser = new MethodInfo(pool, MethodInfo.nameClinit, "()V");
        initialiser.setCodeAttribute(code.toCodeAttribute());
        type.addMethod2(initialiser);
        return type;
    }

    private static Path programAs(int version) throws IOException {
        Path out = fixtures.fresh();
        for (Path file : Tools.filesIn(program, ".class")) {
            ClassFile type = read(file);
            type.setMajorVersion(version);
            type.setMinorVersion(version == ClassFile.JAVA_1 ? 3 : 0);
            write(type, out.resolve(file.getFileName()));
        }
        return out;
    }
}
