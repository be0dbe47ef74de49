package io.morphweave.lang.internal.jdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.lang.CompileOptions;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EcjTest {
    @TempDir
    Path folder;

    static EcjRun compile(Ecj ecj, String source) {
        return ecj.compile(
                List.of(new Edits(new SourceFile("A.mj", source)).apply()), name -> null, PatternVariables.NONE);
    }

    static List<String> errors(EcjRun run) {
        return run.units().get(0).problems().stream()
                .filter(CategorizedProblem::isError)
                .map(CategorizedProblem::getMessage)
                .toList();
    }

    private Path jarOf(Map<String, byte[]> classes) throws IOException {
        Path jar = folder.resolve("lib.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey() + ".class"));
                out.write(entry.getValue());
            }
        }
        return jar;
    }

    private static Map<String, byte[]> classesOf(String source) {
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            return compile(ecj, source).classFiles();
        }
    }

    @Test
    void seesTheJdkTheRuntimeAndTheClassPath() throws IOException {
        try (Ecj ecj =
                new Ecj(new CompileOptions(List.of(), List.of(jarOf(classesOf("package a.b; public class A {}")))))) {
            EcjRun run = compile(
                    ecj,
                    "class B extends a.b.A { java.sql.Date d; io.morphweave.runtime.internal.Context<B> c; Object o ="
                            + " new Object() {}; }");
            assertThat(errors(run)).isEmpty();
            assertThat(run.classFiles()).containsOnlyKeys("B", "B$1");
        }
    }

    @Test
    void theJdksInternalsAreOutOfReach() {
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            assertThat(errors(compile(ecj, "class A { jdk.internal.misc.VM vm; }")))
                    .singleElement()
                    .asString()
                    .contains("VM", "java.base");
        }
    }

    @Test
    void eachRunHasItsOwnStubsAndLocalClasses() {
        Map<String, byte[]> stubs = classesOf("package $morphweave; public class A {}");
        List<LoweredText> texts = List.of(
                new Edits(new SourceFile("B.mj", "class B { void f($morphweave.A a) { class Local {} } }")).apply());
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            assertThat(errors(ecj.compile(texts, name -> null, PatternVariables.NONE)))
                    .hasSize(1);
            assertThat(errors(ecj.compile(texts, stubs::get, PatternVariables.NONE)))
                    .isEmpty();
            assertThat(ecj.classes().find("B$1Local"))
                    .extracting(ClassDef::simpleName, ClassDef::outer)
                    .containsExactly("Local", null);
        }
    }

    @Test
    void javaFilesWaitUntilTheRunIsFinished() {
        List<LoweredText> texts = List.of(
                new Edits(new SourceFile(
                                "A.java", "class A { static final int N = 1; Object f() { return new Object() {}; } }"))
                        .apply(),
                new Edits(new SourceFile("B.mj", "class B extends A { int n = N; }")).apply());
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            EcjRun run = ecj.compileMorphweave(texts, name -> null, PatternVariables.NONE, null, begun -> {});
            assertThat(run.classFiles()).containsOnlyKeys("B");
            assertThat(run.classes().find("A").members())
                    .extracting(Member::name)
                    .containsExactly("N", "f");
            run.finish();
            assertThat(run.classFiles()).containsOnlyKeys("A", "A$1", "B");
            assertThat(run.classes().find("A$1")).isNotNull();
        }
    }

    @Test
    void aBadClassPathIsNamed() throws IOException {
        Path damaged = Files.writeString(folder.resolve("damaged.jar"), "PK");
        assertThatThrownBy(() -> new Ecj(new CompileOptions(List.of(), List.of(damaged))))
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContaining("damaged.jar is not a readable jar");
        assertThatThrownBy(() -> new Ecj(new CompileOptions(List.of(), List.of(folder.resolve("gone.jar")))))
                .hasMessageContaining("gone.jar does not exist");
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of(jarOf(Map.of("p/Bad", new byte[] {1, 2, 3})))))) {
            assertThatThrownBy(() -> compile(ecj, "class A extends p.Bad {}"))
                    .isInstanceOf(DiagnosticException.class)
                    .hasMessageContainingAll("p/Bad.class", "lib.jar");
        }
    }

    @Test
    void aClassWhoseDependenciesAreAbsentCanStillBeDescribed() throws IOException {
        Map<String, byte[]> classes = classesOf("""
            package p;
            public class A<T extends Gone> extends Gone implements Lost { @Mark(Kind.ONE) Gone f; <S extends Lost> java.util.List<Gone> m(Lost l) { return null; } }
            class Gone {} interface Lost {} enum Kind { ONE } @interface Mark { Kind value(); }
            """);
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of(jarOf(Map.of("p/A", classes.get("p/A"))))))) {
            ClassSource source = compile(ecj, "").classes();
            ClassDef found = source.find("p/A");
            assertThat(found.supertypes()).extracting(ClassType::name).containsExactly("p/Gone", "p/Lost");
            assertThat(found.members())
                    .extracting(Member::toString)
                    .containsExactly("Gone A.f", "List<Gone> A.m(Lost)");
            assertThat(found.members().get(0).annotations())
                    .extracting(Annotation::name)
                    .containsExactly("p/Mark");
            assertThat(source.find("p/Gone")).isNull();
        }
    }

    @Test
    void membersThatAnAspectAddedAreLeftOut() throws IOException {
        Map<String, byte[]> classes = classesOf("""
            package io.morphweave.runtime.internal;
            public class A { int own; @Added int pre$f; @Added void pre$m() {}
              private void body(byte b, IllegalStateException marker) {} }
            @interface Added {}
            """);
        // No source can name the class that marks the overload with a body. Both names have one length.
        classes.replaceAll((name, bytes) -> new String(bytes, StandardCharsets.ISO_8859_1)
                .replace("IllegalStateException", "AbstractStringBuilder")
                .getBytes(StandardCharsets.ISO_8859_1));
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of(jarOf(classes))))) {
            assertThat(compile(ecj, "")
                            .classes()
                            .find("io/morphweave/runtime/internal/A")
                            .members())
                    .extracting(Member::name)
                    .containsExactly("own");
        }
    }

    @Test
    void aCaptureBecomesAVariableWithItsBounds() {
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            EcjRun run = compile(ecj, "class A { java.util.List<? extends Number> list; Object first = list.get(0); }");
            TypeBinding type = run.units().get(0).ast().types[0].fields[1].initialization.resolvedType;
            assertThat(run.types().of(type))
                    .isInstanceOfSatisfying(
                            TypeVar.class,
                            capture -> assertThat(capture.bounds()).containsExactly(ClassType.of("java/lang/Number")));
        }
    }

    @Test
    void endlessSubtypeTestIsAnErrorAtItsMethod() {
        String source = """
            interface N<Z> {}
            interface C<X> extends N<N<? super C<C<X>>>> {}
            class A {
              void cast(C<Byte> c) { N<? super C<Byte>> n = c; }
              void other(String s) { String t = s; }
            }\
            """;
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            assertThatThrownBy(() -> compile(ecj, source))
                    .isInstanceOfSatisfying(
                            DiagnosticException.class,
                            e -> assertThat(e.diagnostic().headline()).startsWith("A.mj:4:8: error[too-large]"));
        }
    }

    @Test
    void crashOfEcjIsAnErrorAtItsMethod() {
        SourceFile file = new SourceFile("A.mj", "class A {\n  void f() { String s = toString(); }\n}");
        ASTVisitor damage = new ASTVisitor() {
            @Override
            public boolean visit(MessageSend call, BlockScope scope) {
                call.receiver = null;
                return false;
            }
        };
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            assertThatThrownBy(() -> ecj.compileMorphweave(
                            List.of(new Edits(file).apply()),
                            name -> null,
                            PatternVariables.NONE,
                            null,
                            run -> run.walkUnresolved(run.units().get(0), damage)))
                    .isInstanceOfSatisfying(
                            DiagnosticException.class,
                            e -> assertThat(e.diagnostic().headline())
                                    .isEqualTo(
                                            "A.mj:2:8: error[unsupported]: the Eclipse compiler failed on this code"));
        }
    }

    @Test
    void codeNestedTooDeeplyIsAnError() {
        String source = "class A { void f() " + "{".repeat(100_000) + "f();" + "}".repeat(100_000) + " }";
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            assertThatThrownBy(() -> compile(ecj, source))
                    .isInstanceOf(DiagnosticException.class)
                    .hasMessageContaining("A.mj nests its code too deeply");
        }
    }
}
