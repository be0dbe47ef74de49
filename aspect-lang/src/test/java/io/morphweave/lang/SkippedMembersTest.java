package io.morphweave.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkippedMembersTest {
    @Test
    void theUseOfAMemberThatAnInstanceLeavesOutNamesTheCause(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Main.mj"), """
            class Cell<T> { public T value; public void set(T value) {} }
            class Pair<X> {
              X a, b;
              <U> for (void set(U) !throws : X.methods) void set(U u) { a.set(u); }
              <F> [f] for (!final F f : X.fields) void copy#f() { a.f = b.f; }
              void all() { <F> [f] for (!final F f : X.fields) this.copy#f(); }
            }
            class Main {
              void use(Pair<Cell<?>> pair) {
                pair.set(null);
                pair.all();
                pair.absent();
              }
            }
            """);

        assertThat(AspectCompiler.compile(CompileOptions.of(List.of(source))).diagnostics())
                .map(error -> String.join("", error.notes()))
                .containsExactly(
                        "set is left out: the body calls set(T), which Java refuses for a Cell<?>",
                        "all is left out: it uses copy#value, where the body writes value, which Java refuses for a"
                                + " Cell<?>",
                        "");
    }
}
