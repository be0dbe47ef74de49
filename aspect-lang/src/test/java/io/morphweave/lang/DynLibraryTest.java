package io.morphweave.lang;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DynLibraryTest {
    @TempDir
    Path folder;

    @Test
    void seesDynInTheSignaturesOfClassFiles() throws IOException {
        Path library = compile("""
                import java.util.List;
                record Entry(dyn value) {}
                class Shelf {
                  dyn field; dyn[] array; Object plain;
                  dyn result() { return null; }
                  List<? extends dyn> list() { return null; }
                  void take(List<dyn> all) {}
                }
                """);

        assertThat(errorsIn(library, """
                class Use { void use(Shelf shelf, Entry entry, java.util.List<String> strings) {
                  int[] all = {shelf.field, shelf.array[0], shelf.result(), shelf.list().get(0), entry.value()};
                  shelf.take(strings);
                  int wrong = shelf.plain;
                } }
                """)).map(error -> error.position().line()).containsExactly(4);
    }

    @Test
    void leavesTheWordToAClassOnTheClassPath() throws IOException {
        Path library = compile("class dyn {}");

        assertThat(errorsIn(library, "class Use { dyn own = new dyn(); dyn wrong = 1; }"))
                .map(Diagnostic::message)
                .containsExactly("Type mismatch: cannot convert from int to dyn");
    }

    private Path compile(String source) throws IOException {
        Path file = Files.writeString(folder.resolve("Library.mj"), source);
        Path classes = Files.createDirectory(folder.resolve("classes"));
        Compilation compilation = AspectCompiler.compile(CompileOptions.of(List.of(file)));
        for (Map.Entry<String, byte[]> each :
                compilation.translation().classes().entrySet()) {
            Files.write(classes.resolve(each.getKey() + ".class"), each.getValue());
        }
        return classes;
    }

    private List<Diagnostic> errorsIn(Path library, String source) throws IOException {
        Path file = Files.writeString(folder.resolve("Use.mj"), source);
        return AspectCompiler.compile(CompileOptions.of(List.of(file))
                        .withClassPath(List.of(library))
                        .withRelease(17))
                .diagnostics();
    }
}
