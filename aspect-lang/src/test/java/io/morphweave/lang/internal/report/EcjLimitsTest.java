package io.morphweave.lang.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.lang.AspectCompiler;
import io.morphweave.lang.CompileOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EcjLimitsTest {
    @Test
    void onlyErrorsThatMayBeEcjsGetAWayRound(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("A.mj"), """
            class A<N extends Number> {
              void m(N n) {}
              <T> void m(T t) {}
              <T extends Number> void generic(T t) {}
              void plain(int i) {}
              void ambiguous(A<Integer> a, Integer i) { a.m(i); }
              void inferred() { generic(""); }
              void wrong() { plain(""); }
              static <M> Runnable local() { return () -> { class L { M m; <M> void other() {} } }; }
            }
            """);

        assertThat(AspectCompiler.compile(CompileOptions.of(List.of(source))).diagnostics())
                .map(error ->
                        error.position().line() + String.join("", error.notes()).replaceFirst(".*:", ""))
                .containsExactly(
                        "6 declare the generic overload first, or call it on the raw type",
                        "7 write the call's type arguments",
                        "8",
                        "9 declare the local class outside the lambda");
    }

    @Test
    void soDoesASwitchAfterACastToAnIntersection(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("A.mj"), """
            class A {
              Object m(int i) { return (CharSequence & Comparable<String>) switch (i) { default -> ""; }; }
            }
            """);

        assertThat(AspectCompiler.compile(CompileOptions.of(List.of(source))).diagnostics())
                .flatMap(error -> error.notes())
                .singleElement()
                .asString()
                .endsWith("put the switch expression in parentheses");
    }
}
