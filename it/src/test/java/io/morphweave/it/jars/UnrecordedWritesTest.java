package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.AgentJar;
import io.morphweave.it.Tools;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.format.AspectFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The descriptors of earlier compilers do not say which fields a body writes. */
class UnrecordedWritesTest {
    private static final String ASPECT = """
        public aspect Copies {
          <X, F> [f] for (public F f : X.fields) {
            add void X.copy#f(F from) { <G> [g] for (public !final G g : F.fields) this.f.g = from.g; }
            add void X.later#f(F from) {
              F to = this.f;
              <G> [g] for (public !final G g : F.fields) new Object() { { to.g = from.g; } };
            }
            add void X.clear#f(F from) { <ref G> [g] for (public !final G g : F.fields) this.f.g = null; }
          }
        }
        """;
    private static final String CELL = "public class Cell<T> { public T value; Cell(T value) { this.value = value; } }";
    private static final String MAIN = """
        public class Main {
          public Cell<?> any;
          public Cell<Integer> known;
          public static void main(String[] args) throws Exception {
            for (String name : "copy$any later$any clear$any copy$known".split(" ")) {
              Main main = new Main();
              main.any = main.known = new Cell<>(1);
              Main.class.getMethod(name, Cell.class).invoke(main, new Cell<>(2));
              System.out.println(main.any.value);
            }
          }
        }
        """;

    @Test
    void theCodeShowsThem(@TempDir Path root) throws Exception {
        Work work = new Work(root);
        Path aspect = withoutWrites(work.aspect(ASPECT), work);
        Path program = work.javac(List.of(), CELL, MAIN);

        assertThat(Work.printedBy("Main", aspect, work.woven(aspect, program))).containsExactly("1", "1", "null", "2");
        assertThat(Tools.java("-javaagent:" + AgentJar.writeIn(root), "-cp", Tools.withRuntime(aspect, program), "Main")
                        .succeeded()
                        .outLines())
                .containsExactly("1", "1", "null", "2");
    }

    private static Path withoutWrites(Path jar, Work work) throws IOException {
        String name = AspectFormat.entryName("Copies");
        Map<String, byte[]> entries = Zips.read(jar);
        Aspect aspect = AspectFormat.read(entries.get(name), name);
        Aspect earlier = aspect.withSites(aspect.sites().stream()
                .filter(site ->
                        !(site.operation() instanceof Operation.MemberUse use) || use.equals(use.withoutValue()))
                .toList());
        assertThat(earlier.sites()).hasSize(aspect.sites().size() - 2);
        entries.put(name, AspectFormat.write(earlier));
        return Zips.write(work.fresh(".jar"), entries);
    }
}
