package io.morphweave.weaver;

import static io.morphweave.weaver.Workbench.INT;
import static io.morphweave.weaver.Workbench.STRING;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.weaver.internal.read.ClassFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.LocalVariableAttribute;
import javassist.bytecode.MethodInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

class MethodsTest {
    private static final String ADVISED = "return \"advised\";";

    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path root) {
        bench = new Workbench(root);
    }

    @Test
    void anAdvisedMethodKeepsAllButItsCode() throws Exception {
        Path in = bench.compile(
                "public class Box { @Deprecated public synchronized String get(int key) { return \"own\"; } }");
        Path aspect = bench.aspect("A", in)
                .exec("Box", 0, STRING, "get", "return \"outer\";", INT)
                .exec("Box", 0, STRING, "get", "return \"inner\";", INT)
                .build();

        Path woven = bench.weave(in, aspect);

        ClassFile before = parse(in.resolve("Box.class"));
        ClassFile after = parse(woven.resolve("Box.class"));
        MethodInfo get = after.getMethod("get");
        assertThat(bench.run("return new Box().get(1);", woven, aspect)).isEqualTo("outer");
        assertThat(get.getAccessFlags()).isEqualTo(Flags.PUBLIC | Flags.SYNCHRONIZED);
        assertThat(get.getAttributes())
                .extracting(AttributeInfo::getName)
                .containsExactly("Code", "Deprecated", "RuntimeVisibleAnnotations");
        LocalVariableAttribute names =
                (LocalVariableAttribute) get.getCodeAttribute().getAttribute(LocalVariableAttribute.tag);
        assertThat(names.variableNameByIndex(1)).isEqualTo("key");
        assertThat(after.getMethod("lambda$get$org").getAccessFlags())
                .isEqualTo(Flags.PRIVATE | Flags.SYNTHETIC | Flags.BRIDGE);
        assertThat(after.getMethods())
                .filteredOn(method -> Originals.isOverload(method.getDescriptor()))
                .singleElement()
                .satisfies(body -> {
                    assertThat(body.getName()).isEqualTo("get");
                    assertThat(body.getAccessFlags()).isEqualTo(Flags.PRIVATE | Flags.SYNCHRONIZED);
                    assertThat(body.getAttributes())
                            .extracting(AttributeInfo::getName)
                            .containsExactly("Code");
                    assertThat(body.getCodeAttribute().getCode())
                            .isEqualTo(
                                    before.getMethod("get").getCodeAttribute().getCode());
                });
        byte[] bytes = Files.readAllBytes(woven.resolve("Box.class"));
        assertThat(new ClassFiles(name -> bytes).find("Box").members()).hasSize(1);
    }

    @Test
    void aBodyGetsNoOverloadThatWouldConfuseJUnitOrTheJit() throws Exception {
        Path in = bench.compile(
                List.of(Path.of(MethodSource.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())),
                "public class Suite { static String rows() { return \"rows\"; }"
                        + " @org.junit.jupiter.params.provider.MethodSource String test() { return rows(); } }",
                "public class Huge { String m() { int first = 0, n = 0; " + "n = -n;".repeat(2600)
                        + "return null; } }");
        Path aspect = bench.aspect("A", in)
                .exec("Suite", Flags.STATIC, STRING, "rows", ADVISED)
                .exec("Suite", 0, STRING, "test", ADVISED)
                .exec("Huge", 0, STRING, "m", ADVISED)
                .build();

        Path woven = bench.weave(in, aspect);

        assertThat(parse(woven.resolve("Suite.class")).getMethods())
                .extracting(MethodInfo::getName)
                .containsOnlyOnce("rows")
                .filteredOn("test"::equals)
                .hasSize(2);
        assertThat(parse(woven.resolve("Huge.class")).getMethods())
                .extracting(MethodInfo::getName)
                .containsOnlyOnce("m");
    }

    @Test
    void aBodyThatOnlyReturnsGetsNoOverload() throws Exception {
        Path in = bench.compile("""
                public class Box {
                    static String none() { return null; }
                    String same(String s) { return s; }
                    String fails() { throw null; }
                }""");
        Path aspect = bench.aspect("A", in)
                .exec("Box", Flags.STATIC, STRING, "none", ADVISED)
                .exec("Box", 0, STRING, "same", ADVISED, STRING)
                .exec("Box", 0, STRING, "fails", ADVISED)
                .build();

        assertThat(parse(bench.weave(in, aspect).resolve("Box.class")).getMethods())
                .filteredOn(method -> Originals.isOverload(method.getDescriptor()))
                .extracting(MethodInfo::getName)
                .containsExactly("fails");
    }

    @Test
    void defaultPrivateAndStaticInterfaceMethodsAreAdvised() throws Exception {
        Path in = bench.compile("""
                public interface Shape {
                    default String a() { return "a"; }
                    private String b() { return "b"; }
                    static String c() { return "c"; }
                    default String viaB() { return b(); }
                }""");
        Path aspect = bench.aspect("A", in)
                .exec("Shape", 0, STRING, "a", ADVISED)
                .exec("Shape", 0, STRING, "b", ADVISED)
                .exec("Shape", Flags.STATIC, STRING, "c", ADVISED)
                .build();

        Object seen = bench.run(
                "Shape s = new Shape() {}; return List.of(s.a(), s.viaB(), Shape.c());",
                bench.weave(in, aspect),
                aspect);

        assertThat(seen).isEqualTo(List.of("advised", "advised", "advised"));
    }

    @Test
    void plainJavaCompilesAgainstAnAddedMethod() throws Exception {
        Path in = bench.compile("public class Box {}");
        Type strings = ClassType.of("java/util/List", STRING);
        Path aspect = bench.aspect("A", in)
                .method("Box", 0, STRING, "a#first", "return p0.get(0);", strings)
                .build();

        Object seen = bench.run("""
                Parameter only = Box.class.getMethod("a$first", List.class).getParameters()[0];
                return new Box().a$first(List.of("x")) + " " + only;""", bench.weave(in, aspect), aspect);

        assertThat(seen).isEqualTo("x java.util.List<java.lang.String> p0");
    }

    @Test
    void anOwnOrInheritedMethodWithTheMovedBodysNameIsAnError() throws Exception {
        Path in = bench.compile(
                "public class Base { public String lambda$b$org() { return null; } }",
                "public class Box extends Base { String b() { return null; } }",
                "public class Own { String a() { return null; } private String lambda$a$org() { return null; } }");
        Path aspect = bench.aspect("A", in)
                .exec("Own", 0, STRING, "a", ADVISED)
                .exec("Box", 0, STRING, "b", ADVISED)
                .build();
        Path out = bench.fresh("out");

        WeaveResult result = Weaver.weave(bench.options(in, aspect).output(out).build());

        assertThat(result.diagnostics())
                .extracting(Diagnostic::headline)
                .containsExactly(
                        "A.mj:2:1: error[name-taken]: cannot weave aspect A into Box.b: Base already has a member named lambda$b$org",
                        "A.mj:1:1: error[name-taken]: cannot weave aspect A into Own.a: Own already has a member named lambda$a$org");
        assertThat(out).doesNotExist();
    }

    @Test
    void aFullConstantPoolNamesClassMethodAndAspect() throws Exception {
        Path in = bench.compile("public class Box { String get() { return null; } }");
        Path aspect =
                bench.aspect("A", in).exec("Box", 0, STRING, "get", ADVISED).build();
        ClassFile file = parse(in.resolve("Box.class"));
        while (file.getConstPool().getSize() < 0xFFFF) {
            file.getConstPool().addIntegerInfo(file.getConstPool().getSize());
        }
        write(file, in.resolve("Box.class"));

        WeaveResult result = Weaver.weave(
                bench.options(in, aspect).output(bench.fresh("out")).build());

        assertThat(result.diagnostics()).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo(Code.TOO_LARGE);
            assertThat(error.message()).contains("aspect A", "Box.get");
        });
    }

    @Test
    void aClassFileWithoutFramesStillVerifies() throws Exception {
        Path in = bench.compile("public class Box { int n; Box(int k) { n = k > 0 ? k : -k; } }");
        Path aspect = bench.aspect("A", in).field("Box", 0, INT, "a#n", "4").build();
        ClassFile file = parse(in.resolve("Box.class"));
        file.setMajorVersion(ClassFile.JAVA_4);
        file.getMethod("<init>").getCodeAttribute().getAttributes().clear();
        write(file, in.resolve("Box.class"));

        Object seen = bench.run("Box b = new Box(-3); return b.n + b.a$n;", bench.weave(in, aspect), aspect);

        assertThat(seen).isEqualTo(7);
    }

    static ClassFile parse(Path file) throws IOException {
        return new ClassFile(new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file))));
    }

    static void write(ClassFile file, Path path) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        file.write(new DataOutputStream(bytes));
        Files.write(path, bytes.toByteArray());
    }
}
