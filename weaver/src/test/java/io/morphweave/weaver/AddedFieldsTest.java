package io.morphweave.weaver;

import static io.morphweave.weaver.Workbench.INT;
import static io.morphweave.weaver.Workbench.STRING;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Primitive;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.Opcode;
import javassist.bytecode.TypeAnnotationsAttribute;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddedFieldsTest {
    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path root) {
        bench = new Workbench(root);
    }

    @Test
    void plainJavaSeesFieldsInitialisedOnceAndInOrderByEveryConstructor() throws Exception {
        Path in = bench.compile("public class Base { Base(Object inner) {} }", """
                public class Box extends Base {
                    static int ready = 0;
                    Box() { this(3); }
                    Box(int n) {
                        super(n > 1 ? new Base(null) : null);
                        while (n > 0) {
                            try { switch (n--) { case 1: ready++; case 2: case 3: ready++; } } finally { ready++; }
                        }
                    }
                }""");
        Path aspect = bench.aspect("A", in)
                .member("public static int next;")
                .field("Box", 0, INT, "a#first", "++next")
                .field("Box", 0, Primitive.LONG, "a#second", "++next")
                .field("Box", Flags.STATIC, INT, "a#shared", "++next")
                .build();

        Object seen = bench.run(
                "Box b = new Box(); return List.of(Box.a$shared, b.a$first, b.a$second, A.next, Box.ready);",
                bench.weave(in, aspect),
                aspect);

        assertThat(seen).isEqualTo(List.of(1, 2, 3L, 3, 7));
    }

    @Test
    void aValueSetBeforeTheConstructorRunsSticks() throws Exception {
        Path in = bench.compile(
                "public class Base { static java.util.function.Consumer<Object> hook; Base() { hook.accept(this); } }",
                "public class Box extends Base {}");
        Path aspect = bench.aspect("A", in).field("Box", 0, INT, "a#n", "1").build();

        Object seen = bench.run("""
                Base.hook = self -> { try { access(Box.class, self, "a$n", 5); } catch (Throwable e) { throw new Error(e); } };
                return new Box().a$n;""", bench.weave(in, aspect), aspect);

        assertThat(seen).isEqualTo(5);
    }

    @Test
    void afterDeserialisationAFailedInitialiserIsRetriedAndACyclicOneIsReported() throws Exception {
        Path in = bench.compile("public class Box implements java.io.Serializable {}");
        Path aspect = bench.aspect("A", in)
                .member("public interface Step { Object run(Object self) throws Throwable; }")
                .member("public static Step step = self -> \"first\";")
                .field("Box", 0, ClassType.OBJECT, "a#v", "step.run($this)")
                .build();

        Object seen = bench.run("""
                Object box = copy(new Box());
                List<Object> seen = new ArrayList<>();
                A.step = self -> access(Box.class, self, "a$v");
                try { access(Box.class, box, "a$v"); } catch (IllegalStateException e) { seen.add(e.getMessage()); }
                A.step = self -> "again";
                seen.add(access(Box.class, box, "a$v"));
                return seen;""", bench.weave(in, aspect), aspect);

        assertThat(seen).isEqualTo(List.of("the added field Box.a#v is read while its own initialiser runs", "again"));
    }

    @Test
    void racingThreadsGetOneValue() throws Exception {
        Path in = bench.compile("public class Box implements java.io.Serializable {}");
        Path aspect = bench.aspect("A", in)
                .member("public static Object slow() throws Exception { Thread.sleep(20); return new Object(); }")
                .field("Box", 0, ClassType.OBJECT, "a#v", "slow()")
                .build();

        Object distinct = bench.run("""
                Object box = copy(new Box());
                java.util.concurrent.Callable<Object> read =
                    () -> { try { return access(Box.class, box, "a$v"); } catch (Throwable e) { throw new Error(e); } };
                var pool = java.util.concurrent.Executors.newFixedThreadPool(4);
                Set<Object> values = new HashSet<>();
                try { for (var each : pool.invokeAll(Collections.nCopies(4, read))) values.add(each.get()); }
                finally { pool.shutdown(); }
                return values.size();""", bench.weave(in, aspect), aspect);

        assertThat(distinct).isEqualTo(1);
    }

    @Test
    void anInterfaceHoldsAStaticFieldThatCanBeSet() throws Exception {
        Path in = bench.compile("public interface Shape {}");
        Path aspect = bench.aspect("A", in)
                .field("Shape", Flags.STATIC, Primitive.LONG, "a#n", "7")
                .build();

        Object seen = bench.run("""
                Object before = access(Shape.class, null, "a$n");
                access(Shape.class, null, "a$n", 8L);
                return List.of(before, access(Shape.class, null, "a$n"));""", bench.weave(in, aspect), aspect);

        assertThat(seen).isEqualTo(List.of(7L, 8L));
    }

    @Test
    void typeAnnotationsInAConstructorStayOnTheirInstructions() throws Exception {
        Path in = bench.compile(
                "import java.lang.annotation.*; @Target(ElementType.TYPE_USE) @interface T { int[] value(); }",
                "public class Box { Box(Object o) { o = new @T({1, 2}) Object(); o = new @T(3) String(); } }");
        Path aspect =
                bench.aspect("A", in).field("Box", 0, STRING, "a#s", "\"\"").build();

        byte[] woven = Files.readAllBytes(bench.weave(in, aspect).resolve("Box.class"));

        CodeAttribute code = new ClassFile(new DataInputStream(new ByteArrayInputStream(woven)))
                .getMethod("<init>")
                .getCodeAttribute();
        ByteBuffer table = ByteBuffer.wrap(
                code.getAttribute(TypeAnnotationsAttribute.invisibleTag).get());
        int first = table.getChar(3);
        int second = table.getChar(22);
        assertThat(List.of(first, second)).containsExactly(8, 16);
        assertThat(List.of(code.iterator().byteAt(first), code.iterator().byteAt(second)))
                .containsOnly(Opcode.NEW);
    }

    @Test
    void theDefaultSerialVersionKeepsItsValue() throws Exception {
        Path in = bench.compile("""
                public class Outer {
                    public interface Mark {}
                    protected static final class Rich implements Mark, java.io.Serializable, Cloneable {
                        static final Object ONE = new Object();
                        private static int hidden;
                        private transient int skipped;
                        volatile String[] names;
                        private long id;
                        Rich(String name) {}
                        private Rich() {}
                        public synchronized void b(int... n) {}
                        static void b() {}
                        private void a() {}
                    }
                    static class Bare extends Exception implements Mark {}
                    static class Fixed implements Mark, java.io.Serializable { static final long serialVersionUID = 9; }
                    static class Never implements Mark {}
                }""");
        Path aspect = bench.aspect("A", in)
                .field("Outer$Mark", Flags.STATIC, INT, "a#n", "1")
                .build();
        String versions = """
                return java.util.stream.Stream.of(Outer.Rich.class, Outer.Bare.class, Outer.Fixed.class)
                    .map(type -> ObjectStreamClass.lookup(type).getSerialVersionUID()).toList();""";

        Path woven = bench.weave(in, aspect);

        assertThat(bench.run(versions, woven, aspect)).isEqualTo(bench.run(versions, in));
        assertThat(Files.readString(woven.resolve("Outer$Never.class"), StandardCharsets.ISO_8859_1))
                .contains("a$n")
                .doesNotContain("serialVersionUID");
    }
}
