package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.AgentJar;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What passes only null through a wildcard is woven, and what wildcards rule out is reported. */
class WildcardSkipsTest {
    private static final String ASPECT = """
        public aspect Reset {
          <X, ref P, ref A> [m] for (static void m(P) : X.methods; some void set(A) !throws : P.methods)
          exec static void X.m(P cell) { cell.set(null); proceed(); }

          <X, ref P, ref A> [m] for (static void m(P, P) : X.methods;
              some A get() !throws : P.methods; some void set(A) !throws : P.methods)
          exec static void X.m(P to, P from) { to.set(to != from ? from.get() : null); proceed(); }

          <X, ref P> [m] for (static void m(P, P, int) : X.methods)
          exec static void X.m(P to, P from, int times) {
            <F> [f] for (public !final F f : P.fields) to.f = from.f;
            proceed();
          }
        }
        """;
    private static final String CELL = """
        public class Cell<T> {
          public T value;
          public T spare;
          Cell(T value) { this.value = value; }
          public T get() { return value; }
          public void set(T value) { this.value = value; }
        }
        """;
    private static final String MAIN = """
        public class Main {
          public static void clear(Cell<?> cell) { System.out.println(cell.value); }
          public static void move(Cell<?> to, Cell<?> from) { System.out.println(to.value); }
          public static void moveAgain(Cell<?> to, Cell<?> from) {}
          public static void copy(Cell<?> to, Cell<?> from, int times) { System.out.println(to.value); }
          public static void main(String[] args) {
            clear(new Cell<>(1));
            move(new Cell<>(2), new Cell<>("text"));
            copy(new Cell<>(3), new Cell<>("text"), 1);
          }
        }
        """;

    @Test
    void inBuildsAndUnderTheAgent(@TempDir Path root) throws Exception {
        Work work = new Work(root);
        Path aspect = work.aspect(ASPECT);
        Path program = work.javac(List.of(), CELL, MAIN);
        Path woven = work.fresh(".jar");

        assertWarnings(Work.weave(aspect, woven, program).succeeded());
        assertThat(Work.printedBy("Main", aspect, woven)).containsExactly("null", "2", "3");
        Outcome run =
                Tools.java("-javaagent:" + AgentJar.writeIn(root), "-cp", Tools.withRuntime(aspect, program), "Main");
        assertWarnings(run.succeeded());
        assertThat(run.outLines()).containsExactly("null", "2", "3");
    }

    private static void assertWarnings(Outcome outcome) {
        assertThat(outcome.err().lines().filter(line -> line.contains("warning[skipped]")))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("Main.move(", "calls set(T)"),
                        line -> assertThat(line)
                                .contains("in Main", "the round for", "which Java refuses for a Cell<?>"));
    }
}
