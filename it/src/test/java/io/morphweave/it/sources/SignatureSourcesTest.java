package io.morphweave.it.sources;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import io.morphweave.lang.AspectCompiler;
import io.morphweave.lang.Compilation;
import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.weaver.Sealer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java files that a build tool hands over for their declarations, before javac has compiled them. */
class SignatureSourcesTest {
    @TempDir
    Path work;

    @Test
    void theirDeclarationsAreInSightAndTheirErrorsAreNot() throws IOException {
        write("java/shop/Aisle.java", "package shop; class Aisle { /* never closed");
        write("java/shop/Cart.java", """
                package shop;
                import lombok.Data;
                @Data public class Cart extends Base {
                  public static final String NAME = "cart" + Base.SIZE;
                  public int total() { return getItems() +; }
                  @Audited public Line first(Kind kind) { return null; }
                  public record Line(int count, String name) {}
                  public enum Kind { SMALL, LARGE }
                }
                class Base { static final int SIZE = 2; }
                @interface Audited { int level() default 3; }
                """);
        write(
                "java/elsewhere/Shape.java",
                "package geo; public sealed interface Shape { record Dot() implements Shape {} }");
        Compilation compilation = compile("""
                package shop;
                aspect A {
                  exec int Cart.total() { return proceed() + Base.SIZE + this.first(Cart.Kind.values()[0]).count(); }
                  <X, R, U*> [m] for (@Audited as a R m(U) : X.methods) add int X.level#m(U u) { return a.level(); }
                  static int use(Cart cart) { return cart.level#first(Cart.Kind.valueOf(Cart.NAME)); }
                  add int geo.Shape.my#size() { return 0; }
                }
                """);

        assertThat(compilation.diagnostics()).isEmpty();
        assertThat(Sealer.seal(compilation.translation()).keySet())
                .contains("shop/A.class")
                .noneMatch(name -> name.contains("Cart"));
        ClassSource classes = compilation.translation().source();
        assertThat(classes.find("shop/Cart").members())
                .extracting(Member::name)
                .containsExactly("NAME", "total", "first");
        assertThat(classes.find("shop/Cart$Line").members())
                .extracting(Member::name)
                .contains("count", "name", "toString");
        assertThat(classes.find("geo/Shape$Dot")).isNotNull();
        assertThat(classes.find("shop/Cart$Absent")).isNull();
    }

    @Test
    void theyHideTheClassesOfAnEarlierBuild() throws IOException {
        Path cart = write("java/Cart.java", "class Cart { static class Gone {} static class Line {} }");
        Path user = write("User.java", "class User { static Cart.Line line; }");
        Tools.javac("-d", work.resolve("classes"), cart, user).succeeded();
        write("java/Cart.java", "class Cart { static class Line { int fresh; } }");

        Compilation compilation = AspectCompiler.compile(
                options("class A { int n = User.line.fresh; }").withClassPath(List.of(work.resolve("classes"))));

        assertThat(compilation.diagnostics()).isEmpty();
        assertThat(compilation.translation().source().find("Cart$Gone")).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class A { Object o = new Cart().make(); }",
                "class A { Object o = new Cart().made; }",
                "class A extends Sub {}",
                "class A { int n = new Sub().inherited(); }"
            })
    void aUseOfWhatIsInErrorThereNamesTheCause(String use) throws IOException {
        write("java/Cart.java", "class Cart {\n Generated made; Generated make() { return null; } }");
        write("java/Sub.java", "\nclass Sub extends Generated {}");

        assertThat(compile(use).diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(String.join("\n", error.notes()))
                        .contains(".java:2:", "Generated cannot be resolved"));
    }

    @Test
    void aUseOfAGeneratedMemberNamesTheCause() throws IOException {
        write("java/Cart.java", "class Cart { private int size; }");

        assertThat(compile("class A { int n = new Cart().getSize(); }").diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.notes().get(0)).contains("Cart.java", "annotation processor"));
    }

    @Test
    void aWrongByteCountsOnlyOutsideComments() throws IOException {
        Path cart = write("java/Cart.java", "");
        Files.writeString(cart, "/** Café */ interface Cart { String NAME = \"cart\"; }", StandardCharsets.ISO_8859_1);
        assertThat(compile("class A { String s = Cart.NAME; }").diagnostics()).isEmpty();

        Files.writeString(cart, "interface Cart { String NAME = \"Café\"; }", StandardCharsets.ISO_8859_1);
        assertThat(compile("class A { String s = Cart.NAME; }").diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.headline()).contains("Cart.java:1:36", "not valid UTF-8"));
    }

    @Test
    void aPackageThatIsNotUsedIsNotRead() throws IOException {
        write("java/other/First.java", "package other; class First {}");
        write("java/other/Oversized.java", " ".repeat(17 << 20));

        assertThat(compile("class A {}").diagnostics()).isEmpty();
        assertThat(compile("class A { other.Oversized o; }").diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(Code.TOO_LARGE);
    }

    private Compilation compile(String source) throws IOException {
        return AspectCompiler.compile(options(source));
    }

    private CompileOptions options(String source) throws IOException {
        return CompileOptions.of(List.of(write("A.mj", source)))
                .withSignatureSources(List.of(work.resolve("java"), work.resolve("absent")));
    }

    private Path write(String name, String text) throws IOException {
        Path file = work.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
