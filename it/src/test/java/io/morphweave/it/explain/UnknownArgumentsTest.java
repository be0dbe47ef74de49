package io.morphweave.it.explain;

import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the weave says where it meets wildcards or a raw type that the aspect's author never saw. */
class UnknownArgumentsTest {
    @TempDir
    static Path work;

    private static Path out;

    @BeforeAll
    static void build() throws IOException {
        out = work.resolve("out");
        Path source = Files.writeString(work.resolve("Merge.mj"), """
            class Cell<T> { public T value; public int count; class Link { public T next; } }
            class Shop {
              static void unknown(Cell<?> to, Cell<?> from) {}
              static void raw(Cell to, Cell from) {}
                  static void inner(Cell.Link to, Cell.Link from) {}
            }
            aspect Merge {
              <ref P> [m] for (static void m(P, P) : Shop.methods)
              exec static void Shop.m(P to, P from) {
                <F> [f] for (!final F f : P.fields) to.f = from.f;
              }
            }
            """);
        morphweave("compile", "--no-weave", "-d", out, source).succeeded();
    }

    @Test
    void whyTellsOfARoundThatIsLeftOut() {
        assertThat(morphweave("explain", "--aspects", out, "--why", "Cell.value", out)
                        .succeeded()
                        .out())
                .contains("skipped: the loop at Merge.mj:10:", "writes value, which Java refuses for a Cell<?>");
    }

    @Test
    void theWeaveWarnsOfAWriteToARawType() {
        assertThat(morphweave("weave", "--aspects", out, "-o", work.resolve("woven"), out)
                        .succeeded()
                        .err())
                .doesNotContain("write to count")
                .contains("unchecked write to next as a member of the raw type Cell.Link")
                .contains("unchecked write to value as a member of the raw type Cell");
    }
}
