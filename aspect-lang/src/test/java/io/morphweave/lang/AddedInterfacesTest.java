package io.morphweave.lang;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Operation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddedInterfacesTest {
    @TempDir
    Path folder;

    @Test
    void leavesASiteWhereverCodeCountsOnOneAndNowhereElse() throws IOException {
        Path fixture = Path.of("src/test/resources/relies.mj");
        List<String> lines = Files.readAllLines(fixture);

        Compilation compilation = AspectCompiler.compile(CompileOptions.of(List.of(fixture)));

        assertThat(compilation.diagnostics()).isEmpty();
        assertThat(compilation.translation().sites().values().stream()
                        .filter(site -> site.operation() instanceof Operation.AddedUse)
                        .map(site -> site.position().line())
                        .distinct()
                        .sorted())
                .isEqualTo(IntStream.rangeClosed(1, lines.size())
                        .filter(line -> lines.get(line - 1).endsWith("// relies"))
                        .boxed()
                        .toList());
    }

    @Test
    void spellsAMissingMethodWithItsPrefix() throws IOException {
        Path source = Files.writeString(folder.resolve("Main.mj"), """
                aspect Ids { public interface Named { int id#get(); } }
                class Bare implements Ids.Named {}
                """);

        assertThat(AspectCompiler.compile(CompileOptions.of(List.of(source))).diagnostics())
                .map(Diagnostic::message)
                .containsExactly("the type Bare must implement the inherited abstract method Ids.Named.id#get()");
    }

    @Test
    void writesNeitherTheInterfaceNorItsBridge() throws IOException, ClassFormatException {
        Path source = Files.writeString(folder.resolve("Main.mj"), """
                class Pen { public int compareTo(Pen other) { return 0; } Comparable<Pen> self = this; }
                aspect Order { add Pen implements Comparable<Pen>; }
                """);

        byte[] bytes = AspectCompiler.compile(CompileOptions.of(List.of(source)))
                .translation()
                .classes()
                .get("Pen");

        ClassFileReader pen = new ClassFileReader(bytes, null);
        assertThat(pen.getInterfaceNames()).isNull();
        assertThat(pen.getGenericSignature()).isNull();
        assertThat(pen.getMethods())
                .extracting(method -> new String(method.getSelector()))
                .containsExactlyInAnyOrder("<init>", "compareTo");
    }

    @Test
    void seesThemOnSourcesThatAreReadOnlyForTheirDeclarations() throws IOException {
        Path java = Files.createDirectories(folder.resolve("java/shop"));
        Files.writeString(java.resolve("Offer.java"), "package shop; public interface Offer { int cents(); }");
        Files.writeString(java.resolve("Priced.java"), "package shop; public interface Priced<T> { int cents(); }");
        Files.writeString(
                java.resolve("Cart.java"),
                "package shop; public class Cart { public static class Line { public int cents() { return 1; } } }");
        Path source = Files.writeString(folder.resolve("Main.mj"), """
                import shop.*;
                aspect Prices {
                  public interface Named { String prices#name(); }
                  add String Offer.prices#name() { return ""; }
                  add Offer implements Named;
                  add Cart.Line implements Priced<Cart>;
                }
                class Main { void use() {
                  Offer offer = () -> 1;
                  Prices.Named named = offer;
                  Priced<Cart> line = new Cart.Line();
                  Priced<Cart> wrong = new Cart();
                } }
                """);

        List<Diagnostic> errors = AspectCompiler.compile(
                        CompileOptions.of(List.of(source)).withSignatureSources(List.of(java.getParent())))
                .diagnostics();

        assertThat(errors).map(error -> error.position().line()).containsExactly(12);
    }
}
