package io.morphweave.lang;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.aspect.Translation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AspectCompilerTest {
    @TempDir
    Path folder;

    @Test
    void givesEachSiteItsOperation() throws IOException {
        Translation translation = translate("""
                @interface Again { int times(); }
                aspect A {
                  <X, R, U*, E*> [m] for (@Again as again R m(U) throws E : X.methods) exec R X.m(U u) throws E {
                    Object constants = nameof(m) + nameof(X) + R.class + again.times();
                    try { R r = proceed(); return r != this.m$org(u) ? r : m(u); } catch (E e) { throw e; }
                  }
                }
                """);

        assertThat(translation.aspects().get(0).sites())
                .map(site -> site.operation().getClass().getSimpleName())
                .containsExactlyInAnyOrder(
                        "MemberName",
                        "TypeName",
                        "ClassLiteral",
                        "AnnotationElement",
                        "Proceed",
                        "Same",
                        "MemberUse",
                        "MemberUse",
                        "CatchFilter");
        assertThat(translation.sites().values()).map(Site::id).doesNotHaveDuplicates();
        assertThat(translation.standIns().values())
                .containsExactlyInAnyOrder("java/lang/Throwable", "java/lang/AutoCloseable");
    }

    @Test
    void choosesTheOverloadThatJavaWould() throws IOException {
        Translation translation = translate("""
                class Sums { void add(long n) {} void add(Integer n) {} void add(Object... all) {} }
                aspect A { <X extends Sums, U*> [m] for (void m(U) : X.methods) add void X.via#m(U u) {} }
                class Use { void use(Sums s) { s.via#add(1); s.via#add((Integer) 1); s.via#add(1, 2); } }
                """);

        assertThat(translation.sites().values())
                .allMatch(site -> site.declaration() == Site.ORDINARY_CODE)
                .map(site -> site.operation().parameters().toString())
                .containsExactly("[long]", "[Integer]", "[Object[]]");
    }

    @Test
    void leavesToJavaWhatJavaResolves() throws IOException {
        Translation translation = translate("""
                import java.util.List;
                class Cart { int size() { return 0; } int size$org() { return 1; } }
                aspect A {
                  static String nameof(Object o) { return ""; }
                  exec int Cart.size() { return List.of().size() + this.size$org(); }
                  <X, ref R> [m] for (R m(R) : X.methods) exec R X.m(R m) { nameof(m); return m == this ? m : null; }
                }
                """);

        assertThat(translation.sites()).isEmpty();
    }

    @Test
    void keepsOnlyUncheckedWarnings() throws IOException {
        Compilation compilation = compile("""
                import java.util.Map;
                aspect A { <X, R> [m] for (R m() : X.methods) exec R X.m() { int unused; Object o = proceed(); return (R) o; } }
                """);

        assertThat(compilation.translation()).isNotNull();
        assertThat(compilation.diagnostics()).singleElement().satisfies(warning -> {
            assertThat(warning.isError()).isFalse();
            assertThat(warning.message()).containsIgnoringCase("unchecked cast from Object to R");
        });
    }

    @Test
    void pointsAtTheNameAndListsWhatExists() throws IOException {
        Compilation compilation = compile("""
                class Lamp { void dim(int level) {} }
                aspect A { <X extends Lamp, U*> [m] for (void m(U) : X.methods) add void X.via#m(U u) {} }
                class Use { void use(Lamp lamp) { lamp.via#dim("low"); } }
                """);

        assertThat(compilation.translation()).isNull();
        assertThat(compilation.diagnostics()).singleElement().satisfies(error -> {
            assertThat(error.headline())
                    .endsWith("Main.mj:3:40: error[missing-member]: Lamp has no method via#dim that takes (String)");
            assertThat(error.notes()).containsExactly("it has void via#dim(int)");
        });
    }

    @Test
    void showsACaptureAsItsWildcard() throws IOException {
        Compilation compilation = compile("""
        class Box<T> { void put(T value) {} }
        aspect A { <X extends Box<?>, U*> [m] for (void m(U) : X.methods) add void X.via#m(U u) {} }
        class Use {
          void use(Box<? extends Number> box) { box.via#put("one"); }
          void plain(Box<? super Number> box) { box.absent(); }
        }
        """);

        assertThat(compilation.diagnostics())
                .map(Diagnostic::message)
                .containsExactly(
                        "Box<? extends Number> has no method via#put that takes (String)",
                        "the method absent() is undefined for the type Box<? super Number>");
    }

    @Test
    void showsAMatchedClassThatLacksTheMember() throws IOException {
        Compilation compilation = compile("""
        aspect A {
          <X> add int X.my#size() { return this.size(); }
          <X> [m] for (String m() : X.methods) add void X.inner#m() {}
          <Y> [n] for (void n() : Y.methods) add void Y.outer#n() { this.inner#n(); }
        }
        """);

        assertThat(compilation.diagnostics())
                .map(Diagnostic::code)
                .containsExactly(Code.MISSING_MEMBER, Code.MISSING_MEMBER);
        assertThat(compilation.diagnostics().get(0).notes())
                .contains("for example, this program:\n  class C {}", "would match C, but C has no method `size`");
        assertThat(compilation.diagnostics().get(1).notes())
                .contains("for example, this program:\n  class C { void run() {} }")
                .anyMatch(note -> note.endsWith("no method `inner#run`"));
    }

    @Test
    void rejectsAUseOfASkippedMatch() throws IOException {
        Compilation compilation = compile("""
                interface Shape {}
                aspect A { <X extends Shape> add int X.my#count = 0; }
                class Use { int use(Shape shape) { return shape.my#count; } }
                """);

        assertThat(compilation.diagnostics()).map(Diagnostic::code).containsExactly(Code.MISSING_MEMBER);
    }

    @Test
    void compilesPlainJavaBesideTheAspects() throws IOException {
        Files.writeString(folder.resolve("Main.mj"), "aspect A { add int Lamp.my#id() { return 1; } }");
        CompileOptions options = CompileOptions.of(List.of(folder));

        Files.writeString(folder.resolve("Lamp.java"), "class Lamp { Object o = new Object() {}; }");
        assertThat(AspectCompiler.compile(options).translation().classes()).containsOnlyKeys("A", "Lamp", "Lamp$1");

        Files.writeString(folder.resolve("Lamp.java"), "class Lamp { int n() { return true; } }");
        assertThat(AspectCompiler.compile(options).diagnostics())
                .map(Diagnostic::code)
                .containsExactly(Code.JAVA);
    }

    @Test
    void reportsASourceThatIsAbsent() {
        Compilation compilation = AspectCompiler.compile(CompileOptions.of(List.of(folder.resolve("Absent.mj"))));

        assertThat(compilation.hasErrors()).isTrue();
        assertThat(compilation.diagnostics().get(0).message()).contains("Absent.mj");
    }

    private Translation translate(String source) throws IOException {
        Compilation compilation = compile(source);
        assertThat(compilation.diagnostics()).isEmpty();
        return compilation.translation();
    }

    private Compilation compile(String source) throws IOException {
        return AspectCompiler.compile(CompileOptions.of(List.of(Files.writeString(folder.resolve("Main.mj"), source))));
    }
}
