package io.morphweave.lang.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.lang.CompileOptions;
import io.morphweave.lang.internal.contracts.proof.Prover;
import io.morphweave.lang.internal.contracts.proof.Removal;
import io.morphweave.lang.internal.headers.HeaderPass;
import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.lang.internal.report.JavaProblems;
import io.morphweave.lang.internal.source.SourceFile;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The number of times that ecj runs does not grow with the length of a chain. */
class RoundsTest {
    private static final String PROGRAM = """
        import java.util.*;
        import java.util.function.*;
        class Link {
          public Link next;
          public Link m() { return this; }
          public Link with(Link other) { return other; }
          public <T> T apply(Function<Link, T> f) { return f.apply(this); }
        }
        class Fluent<X> { <R> [m] for (public R m() : X.methods) Fluent<X> go#m() { return this; } }
        aspect Twins {
          <R, U*> [m] for (public R m(U) : Link.methods) add R Link.pre#m(U u) { return this.m(u); }
          <F> [f] for (public F f : Link.fields) add F Link.old#f;
          <X> add List<List<X>> List<X>.ext#nest() { return List.of(this); }
          <R, U> [n] for (public R n(U) : Link.methods) exec R Link.n(U u) { this%s; return proceed(); }
        }
        class Main { <T> void run(Link v0, List<T> list, Fluent<Link> fluent) { class Local {} %s } }
        """;

    private static String chains(int length) {
        String locals = IntStream.range(0, length)
                .mapToObj(i -> "var v" + (i + 1) + " = v" + i + ".pre#m();")
                .collect(Collectors.joining());
        return PROGRAM.formatted(
                ".pre#m()".repeat(length),
                String.join(
                        ";\n",
                        "v0" + ".pre#m()".repeat(length),
                        "v0" + ".pre#m().m().next".repeat(length) + ".m()",
                        "v0" + ".old#next".repeat(length) + ".m()",
                        "v0" + ".pre#apply(link -> link.m())".repeat(length),
                        "v0.pre#with(".repeat(length) + "v0" + ").pre#m()".repeat(length),
                        "list" + ".ext#nest().get(0)".repeat(length),
                        "List.of(new Local())" + ".ext#nest().get(0)".repeat(length),
                        "fluent" + ".go#m()".repeat(length),
                        "Optional.of(v0).ifPresent(link -> link" + ".pre#m()".repeat(length) + ")",
                        locals));
    }

    private static int runsFor(String source) {
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            Headers headers = HeaderPass.run(List.of(new SourceFile("Main.mj", source)), ecj, List.of());
            Resolution resolution = Rounds.run(ecj, headers, List.of(), new Prover(headers, Removal.ON, true));
            assertThat(headers.diagnostics()).isEmpty();
            assertThat(resolution.diagnostics()).isEmpty();
            assertThat(new JavaProblems(headers, resolution).diagnostics()).isEmpty();
            assertThat(resolution.undecided()).isEmpty();
            return ecj.runCount();
        }
    }

    @Test
    void longChainsTakeNoMoreRunsThanShortOnes() {
        assertThat(runsFor(chains(20))).isEqualTo(runsFor(chains(3)));
    }
}
