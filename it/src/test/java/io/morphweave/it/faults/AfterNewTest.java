package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.loader;
import static io.morphweave.it.faults.Fixtures.read;
import static io.morphweave.it.faults.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javassist.ClassPool;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.Bytecode;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.ExceptionTable;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import javassist.bytecode.TypeAnnotationsAttribute;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code after X.new()} runs once per object, whichever classes are woven and whoever wrote the constructors. */
class AfterNewTest {
    private static final int OLD = 49;
    private static final int NEW = 61;

    @TempDir
    static Path work;

    private static Fixtures fixtures;
    private static Path classes;
    private static Path aspect;

    @BeforeAll
    static void compile() throws IOException {
        fixtures = new Fixtures(work);
        classes = fixtures.classes("after");
        aspect = fixtures.aspects("after", classes);
    }

    @ParameterizedTest
    @CsvSource({"none.*, Bottom", "lower.Bottom, Middle", "lower.Middle, Bottom", "upper.Top, Bottom", "lower.*, Top"})
    void theLowestWovenClassRunsIt(String excluded, String expected) throws Exception {
        assertThat(seen("lower.Bottom", fixtures.weave(aspect, "--exclude", excluded, classes)))
                .containsExactly(expected);
    }

    @Test
    void classesThatAreWovenApartAgree() throws Exception {
        Path upper = fixtures.weave(aspect, "--include", "upper.*", classes);
        Path lower = fixtures.weave(aspect, "--include", "lower.*", classes);
        Files.delete(lower.resolve("upper/Top.class"));

        assertThat(seen("lower.Bottom", lower, upper)).containsExactly("Bottom");
    }

    @ParameterizedTest
    @ValueSource(ints = {OLD, NEW})
    void delegationMayFollowAnAbandonedNew(int version) throws Exception {
        Path made = made(version, code -> {
            code.addIconst(1);
            code.addOpcode(Opcode.IFNE);
            code.addIndex(8);
            code.addNew("Made");
            code.addOpcode(Opcode.ACONST_NULL);
            code.addOpcode(Opcode.ATHROW);
            code.addAload(0);
            delegateAndReturn(code);
        });

        assertThat(seen("Made", fixtures.weave(aspect, made))).containsExactly("Made");
    }

    @ParameterizedTest
    @ValueSource(ints = {OLD, NEW})
    void eachBranchMayDelegateAndLeaveValuesOnTheStack(int version) throws Exception {
        Path made = made(version, code -> {
            code.addAload(0);
            code.addIconst(1);
            code.addOpcode(Opcode.SWAP);
            code.addOpcode(Opcode.DUP_X1);
            code.addOpcode(Opcode.SWAP);
            code.addOpcode(Opcode.IFNE);
            code.addIndex(8);
            delegateAndReturn(code);
            delegateAndReturn(code);
        });

        assertThat(seen("Made", fixtures.weave(aspect, made))).containsExactly("Made");
    }

    @ParameterizedTest
    @ValueSource(ints = {OLD, NEW})
    void theObjectMayLeaveItsSlotBeforeItIsInitialised(int version) throws Exception {
        Path made = made(version, code -> {
            code.addAload(0);
            code.addAstore(1);
            code.addIconst(0);
            code.addIstore(0);
            code.addOpcode(Opcode.GOTO);
            code.addIndex(3);
            code.addAload(1);
            code.addIconst(0);
            code.addInvokespecial("Made", MethodInfo.nameInit, "(I)V");
            code.addOpcode(Opcode.GOTO);
            code.addIndex(3);
            code.addOpcode(Opcode.RETURN);
        });

        assertThat(seen("Made", fixtures.weave(aspect, made))).containsExactly("Made");
    }

    @Test
    void aHandlerThatCoversTheReturnDoesNotCatchTheAdvice() throws Exception {
        Path plain = compiled("""
                @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Typed {}
                public Made() {
                  try { if (toString() != null) return; hashCode(); } catch (RuntimeException e) {}
                  try { hashCode(); } catch (@Typed Error e) {}
                }""");
        ClassFile type = read(plain.resolve("Made.class"));
        ExceptionTable table = type.getMethod("<init>").getCodeAttribute().getExceptionTable();
        table.setEndPc(0, table.endPc(1));
        write(type, plain.resolve("Made.class"));

        Path woven = fixtures.weave(aspect, plain);

        try (URLClassLoader loader = loader(woven, aspect)) {
            loader.loadClass("Ends").getField("fails").set(null, true);
            Constructor<?> constructor = loader.loadClass("Made").getConstructor();
            assertThatThrownBy(constructor::newInstance).hasRootCauseMessage("from the advice");
            assertThat(seen(loader)).containsExactly("Made");
        }
        CodeAttribute code =
                read(woven.resolve("Made.class")).getMethod("<init>").getCodeAttribute();
        int annotated = code.getAttribute(TypeAnnotationsAttribute.invisibleTag).get()[4];
        assertThat(code.getConstPool().getClassInfo(code.getExceptionTable().catchType(annotated)))
                .isEqualTo("java.lang.Error");
    }

    @Test
    void aFullConstructorHasNoRoom() throws Exception {
        Path full = compiled("Made(int i) { i++; " + "i++;".repeat(21_842) + " }");

        assertThat(Tools.morphweave("weave", "--aspects", aspect, "-o", work.resolve("none"), full)
                        .exitedWith(1)
                        .err())
                .contains("error[too-large]", "aspect Ends", "Made.<init>");
    }

    private static void delegateAndReturn(Bytecode code) {
        code.addIconst(0);
        code.addInvokespecial("Made", MethodInfo.nameInit, "(I)V");
        code.addOpcode(Opcode.RETURN);
    }

    /** A class whose public constructor has this code, and may delegate to one that takes an int. */
    private static Path made(int version, Consumer<Bytecode> body) throws IOException, BadBytecode {
        ClassFile type = new ClassFile(false, "Made", null);
        type.setAccessFlags(AccessFlag.PUBLIC);
        type.setMajorVersion(version);
        addConstructor(type, "()V", body);
        addConstructor(type, "(I)V", code -> {
            code.addAload(0);
            code.addInvokespecial("java.lang.Object", MethodInfo.nameInit, "()V");
            code.addOpcode(Opcode.RETURN);
        });
        Path folder = fixtures.fresh();
        write(type, folder.resolve("Made.class"));
        return folder;
    }

    private static void addConstructor(ClassFile type, String descriptor, Consumer<Bytecode> body) throws BadBytecode {
        Bytecode code = new Bytecode(type.getConstPool(), 3, 2);
        body.accept(code);
        MethodInfo method = new MethodInfo(type.getConstPool(), MethodInfo.nameInit, descriptor);
        method.setAccessFlags(AccessFlag.PUBLIC);
        method.setCodeAttribute(code.toCodeAttribute());
        method.rebuildStackMapIf6(new ClassPool(true), type);
        type.addMethod2(method);
    }

    private static Path compiled(String members) throws IOException {
        return fixtures.classes(List.of(
                Files.writeString(fixtures.fresh().resolve("Made.java"), "public class Made {" + members + "}")));
    }

    /** The classes in which the advice runs when one object of this class is made. */
    private static List<String> seen(String name, Path... woven) throws Exception {
        try (URLClassLoader loader = loader(List.of(woven), aspect)) {
            loader.loadClass(name).getConstructor().newInstance();
            return seen(loader);
        }
    }

    private static List<String> seen(ClassLoader loader) throws ReflectiveOperationException {
        return ((List<?>) loader.loadClass("Ends").getField("SEEN").get(null))
                .stream().map(Object::toString).toList();
    }
}
