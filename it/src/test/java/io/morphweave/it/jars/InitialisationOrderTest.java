package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.AgentJar;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import io.morphweave.weaver.LazyWeaver;
import io.morphweave.weaver.WeaveOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An interface that gets default methods is still initialised at its first use, however it is woven and packed. */
class InitialisationOrderTest {
    private static final String GENERATED = "lib/Shape$$Defaults.class";
    private static final String MAIN = """
        public class Main {
          public static void main(String[] args) throws Exception {
            if (args.length > 0) { Class.forName(args[0]); }
            lib.Shape<String> shape = () -> "square";
            String same = shape.twice$get();
            System.out.println(shape.my$name() + " " + same);
            for (java.lang.reflect.Method method : lib.Shape.class.getMethods()) {
              if (method.getName().equals("more$size")) { System.out.println(method.invoke(shape)); }
            }
            lib.Shape.LOG.toString();
          }
        }
        """;

    private static Path root;
    private static Work work;
    private static Path library;
    private static Path names;
    private static Path woven;
    private static Path main;

    @BeforeAll
    static void weave(@TempDir Path folder) throws IOException {
        root = folder;
        work = new Work(folder);
        library = work.jar(work.javac(
                List.of(),
                "package lib; public interface Base {}",
                "package lib; public interface Shape<T> extends Base { Object LOG ="
                        + " System.out.printf(\"init%n\"); T get(); }"));
        names = work.aspect("""
            package names;
            public aspect Names {
              <X extends lib.Base> add String X.my#name() { return nameof(X); }
              <X extends lib.Base, R> for (public R get() : X.methods) add R X.twice#get() { this.get(); return this.get(); }
            }
            """, library);
        woven = work.woven(names, library);
        main = work.javac(List.of(woven), MAIN);
    }

    @Test
    void plainJavaCallsTheMethodsOnALambda() throws Exception {
        assertThat(Work.printedBy("Main", main, woven, names)).containsExactly("Shape square", "init");
    }

    @Test
    void weavingAgainChangesNothing() {
        assertThat(work.woven(names, woven)).hasSameBinaryContentAs(woven);
    }

    @Test
    void theGeneratedInterfaceGoesWithTheMethods() throws IOException {
        assertThat(entriesOf(woven)).contains(GENERATED).doesNotContain("lib/Base$$Defaults.class");
        Path again = work.fresh("again.jar");
        assertThat(Work.weave(names, again, "--exclude", "lib.Shape", woven)
                        .succeeded()
                        .err())
                .contains("lib.Shape was woven before");
        assertThat(entriesOf(again)).doesNotContain(GENERATED);
    }

    @Test
    void aClassLoaderIsGivenTheGeneratedInterface() {
        WeaveOptions options = WeaveOptions.builder()
                .inputs(List.of(library))
                .aspectPath(List.of(names))
                .output(work.fresh(""))
                .build();
        try (LazyWeaver weaver = new LazyWeaver(options, warning -> {})) {
            assertThat(weaver.classFile("lib.Shape$$Defaults")).isNotNull();
            assertThat(weaver.classFile("lib.Base$$Defaults")).isNull();
        }
    }

    @Test
    void theAgentAddsToWhatABuildGenerated() throws Exception {
        Path more = work.aspect("""
            package more;
            public aspect More {
              <X extends lib.Base> add int X.more#size() { return this.my#name().length(); }
            }
            """, woven, names);
        String classPath = Tools.withRuntime(main, woven, names, more);
        for (String first : List.of("lib.Base", "lib.Shape$$Defaults")) {
            Outcome ran = Tools.java("-javaagent:" + AgentJar.writeIn(root), "-cp", classPath, "Main", first);

            assertThat(ran.succeeded().err()).isEmpty();
            assertThat(ran.outLines()).containsExactly("Shape square", "5", "init");
        }
    }

    @Test
    void theAgentWarnsWhereItCannotLoadTheSupertypes() throws Exception {
        Path launcher = work.javac(List.of(), """
            public class Launcher extends java.net.URLClassLoader {
              Launcher(java.net.URL[] path) { super(path); }
              public static void main(String[] args) throws Exception {
                java.net.URL[] path = new java.net.URL[args.length];
                for (int i = 0; i < args.length; i++) { path[i] = new java.io.File(args[i]).toURI().toURL(); }
                new Launcher(path).loadClass("Main").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
              }
            }
            """);

        Outcome ran =
                Tools.java("-javaagent:" + AgentJar.writeIn(root), "-cp", launcher, "Launcher", main, library, names);

        assertThat(ran.succeeded().err()).contains("warning[early-initialisation]: lib.Shape", "not parallel capable");
        assertThat(ran.outLines()).containsExactly("init", "Shape square");
    }

    @Test
    void anAddedInterfaceWithAnInitialiserAndDefaultsIsWarnedOf() throws IOException {
        Path tags = work.aspect("""
            public aspect Tags {
              public interface Tagged { Object NONE = new Object(); default Object tags#of() { return NONE; } }
              add lib.Base implements Tagged;
            }
            """, library);

        assertThat(Work.weave(tags, work.fresh("x.jar"), library).succeeded().err())
                .contains("warning[early-initialisation]: aspect Tags makes Tags$Tagged initialise before");
    }

    private static List<String> entriesOf(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
