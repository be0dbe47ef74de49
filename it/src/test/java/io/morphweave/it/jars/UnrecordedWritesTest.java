package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.AgentJar;
import io.morphweave.it.Tools;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.format.MorphFormat;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.io.IOException;
import java.nio.file.Files;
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
        Path woven = work.fresh(".jar");

        assertThat(Work.weave(aspect, woven, program).succeeded().err()).contains("Copies.mj:3:41: warning[skipped]");
        assertThat(Work.printedBy("Main", aspect, woven)).containsExactly("1", "1", "null", "2");
        assertThat(Tools.java("-javaagent:" + AgentJar.writeIn(root), "-cp", Tools.withRuntime(aspect, program), "Main")
                        .succeeded()
                        .outLines())
                .containsExactly("1", "1", "null", "2");
    }

    @Test
    void anInstanceWarnsOfThem(@TempDir Path root) throws Exception {
        Work work = new Work(root);
        Path library = work.fresh("classes");
        Path pattern = Files.writeString(root.resolve("Fields.mj"), """
            public class Fields<X> {
              <F> [f] for (!final F f : X.fields) public F read#f(X from) { return from.f; }
              <F> [f] for (!final F f : X.fields) public void write#f(X to, F value) { to.f = value; }
            }
            """);
        Tools.morphweave("compile", "-d", library, pattern).succeeded();
        Path descriptor = library.resolve(MorphFormat.entryName("Fields"));
        MorphingClass compiled = MorphFormat.read(Files.readAllBytes(descriptor), "Fields");
        Files.write(descriptor, MorphFormat.write(compiled.withMembers(withoutWrites(compiled.members()))));
        Path user = Files.writeString(root.resolve("User.mj"), """
            class Cell<T> { public T value; }
            class User {
              Object known = new Fields<Cell<String>>();
              Object unknown = new Fields<Cell<?>>();
            }
            """);

        assertThat(Tools.morphweave("compile", "-cp", library, "-d", work.fresh("classes"), user)
                        .succeeded()
                        .err())
                .containsOnlyOnce("warning[")
                .contains("User.mj:4:", "may make an unchecked write to value of a Cell<?>");
    }

    private static Aspect withoutWrites(Aspect aspect) {
        return aspect.withSites(aspect.sites().stream()
                .filter(site ->
                        !(site.operation() instanceof Operation.MemberUse use) || use.equals(use.withoutValue()))
                .toList());
    }

    private static Path withoutWrites(Path jar, Work work) throws IOException {
        String name = AspectFormat.entryName("Copies");
        Map<String, byte[]> entries = Zips.read(jar);
        Aspect aspect = AspectFormat.read(entries.get(name), name);
        Aspect earlier = withoutWrites(aspect);
        assertThat(earlier.sites()).hasSize(aspect.sites().size() - 2);
        entries.put(name, AspectFormat.write(earlier));
        return Zips.write(work.fresh(".jar"), entries);
    }
}
