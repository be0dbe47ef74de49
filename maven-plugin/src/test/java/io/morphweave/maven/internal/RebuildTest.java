package io.morphweave.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.runtime.internal.InAspect;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the steps on a module in a folder. Its classes are all in {@code .mj} files, so it needs no javac. */
class RebuildTest {
    private static final String SHOP = "public class Shop { public int price() { return 1; } }";
    private static final String TWICE =
            "public aspect Twice { <X> [m] for (public int m() : X.methods) { exec int X.m() { return 2 * proceed(); }"
                    + " } }";

    private final List<String> logged = new ArrayList<>();
    private final Reporter reporter = new Reporter(
            new SystemStreamLog() {
                @Override
                public void info(CharSequence line) {
                    logged.add(line.toString());
                }

                @Override
                public void warn(CharSequence line) {
                    logged.add(line.toString());
                }

                @Override
                public void error(CharSequence line) {
                    logged.add(line.toString());
                }
            },
            List.of());

    @TempDir
    Path root;

    @Test
    void anUnchangedModuleIsLeftAlone() throws Exception {
        write("app/java/Shop.mj", SHOP);
        write("app/morphweave/Twice.mj", TWICE);
        build(module("app"));
        assertThat(logged).containsExactly("Compiling 2 source files", "Weaving changed 1 of 2 classes");

        build(module("app"));
        assertThat(logged).hasSize(2).allMatch(line -> line.startsWith("Nothing to"));
    }

    @Test
    void aDeletedAspectLeavesNoTrace() throws Exception {
        write("app/java/Shop.mj", SHOP);
        build(module("app"));
        Library clean = Library.read(module("app").classes());
        Path aspect = write("app/java/Twice.mj", TWICE);
        build(module("app"));
        assertThat(Library.read(module("app").classes())).isNotEqualTo(clean);

        Files.delete(aspect);
        build(module("app"));
        assertThat(Library.read(module("app").classes())).isEqualTo(clean);
        assertThat(module("app").classes().resolve("META-INF")).doesNotExist();
    }

    @Test
    void whatAKilledBuildLeftIsReplacedOrRemoved() throws Exception {
        write("app/java/Shop.mj", SHOP);
        Layout app = module("app");
        build(app);
        Library clean = Library.read(app.classes());

        app.compileRecord().begin(List.of("Shop.class", "Gone.class"));
        write("app/target/classes/Shop.class", "half");
        write("app/target/classes/Gone.class", "half");
        build(app);
        assertThat(Library.read(app.classes())).isEqualTo(clean);
    }

    @Test
    void javacMustRecompileAndMayNotDeleteOurClasses() throws Exception {
        write("app/java/Shop.mj", SHOP);
        write("app/java/User.java", "class User { Shop shop; }");
        Path stale = write("app/target/classes/User.class", "old");
        Path list = write(
                "app/target/maven-status/maven-compiler-plugin/compile/default-compile/createdFiles.lst",
                "Shop.class\nUser.class\n");
        build(module("app"));

        assertThat(stale).doesNotExist();
        assertThat(list).hasContent("User.class");
    }

    @Test
    void aWovenDependencyComesAndGoes() throws Exception {
        write("lib/java/Shop.mj", SHOP);
        build(module("lib"));
        Path lib = module("lib").classes();
        write("app/java/Twice.mj", TWICE);
        Layout app = module("app", lib);

        build(app, lib);
        assertThat(Files.mismatch(app.classes().resolve("Shop.class"), lib.resolve("Shop.class")))
                .isNotNegative();
        build(app, lib);
        assertThat(logged).hasSize(2).allMatch(line -> line.startsWith("Nothing to"));
        build(app);
        assertThat(app.classes().resolve("Shop.class")).doesNotExist();
    }

    @Test
    void eachClassGetsTheAspectsOfTheExecutionsThatSelectIt() throws Exception {
        String shop = "class %s { public String name() { return \" x \".trim(); } }\n";
        write("app/java/Main.mj", shop.formatted("A") + shop.formatted("AB") + shop.formatted("B") + """
            public class Main {
                public static String result() {
                    return new A().name() + " " + new AB().name() + " " + new B().name() + " "
                            + A.class.getFields().length + B.class.getFields().length + " " + Square.made
                            + (new A() instanceof Cloneable) + (new B() instanceof Cloneable);
                }
            }
            aspect Round {
                <X> [m] for (public String m() : X.methods) { exec String X.m() { return "(" + proceed() + ")"; } }
            }
            aspect Square precedes Round {
                static int made;
                <X> [m] for (public String m() : X.methods) { exec String X.m() { return "[" + proceed() + "]"; } }
                call String String.trim() { return proceed() + "!"; }
                <X> add public int X.square#count;
                <X> add X implements Cloneable;
                <X> after X.new() { made++; }
            }
            """);
        Layout app = module("app");
        build(app, List.of(execution("Round", "A*"), execution("Square", "*B")));
        assertThat(result(app)).isEqualTo("(x) [(x!)] [x!] 01 2falsetrue");

        build(app, List.of(execution("Round", "A*")));
        assertThat(result(app)).isEqualTo("(x) (x) x 00 0falsefalse");
    }

    @Test
    void aMethodAddedToAClassOfAnotherExecutionIsAnExtension() throws Exception {
        write(
                "app/java/Main.mj",
                SHOP.replace("public class", "class") + TWICE.replace("public aspect", "aspect") + """
            aspect Tags { add public String Shop.tag#text() { return "costs " + price(); } }
            public class Main { public static String result() { return new Shop().tag#text(); } }
            """);
        build(module("app"), List.of(execution("Twice", "Shop"), execution("Tags", "Main")));
        assertThat(result(module("app"))).isEqualTo("costs 2");
    }

    @Test
    void aDependencyIsWovenOnlyByTheExecutionThatNamesIt() throws Exception {
        write("lib/java/Shop.mj", SHOP);
        build(module("lib"));
        Path lib = module("lib").classes();
        write("app/java/Twice.mj", TWICE);
        write("app/java/Thrice.mj", TWICE.replace("Twice", "Thrice").replace("2", "3"));
        write("app/java/Main.mj", """
            public class Main {
                public int one() { return 1; }
                public static String result() { return new Shop().price() + " " + new Main().one(); }
            }
            """);
        Layout app = module("app", lib);
        List<Execution> executions = List.of(execution("Twice", "**", lib), execution("Thrice", "**"));
        build(app, executions);
        assertThat(result(app)).isEqualTo("2 6");

        build(app, executions);
        assertThat(logged).hasSize(2).allMatch(line -> line.startsWith("Nothing to"));
    }

    @Test
    void onlyTheModulesOwnAspectsMustMatch() throws Exception {
        write("lib/java/Twice.mj", TWICE);
        build(module("lib"));
        assertThat(logged).contains("warning[no-match]: aspect Twice matched nothing");

        write("app/java/Empty.mj", "class Empty {}");
        build(module("app", module("lib").classes()));
        assertThat(logged).containsExactly("Compiling 1 source file", "Weaving changed 0 of 1 class");
    }

    @Test
    void anErrorNamesItsPlaceAndFailsEachBuild() throws Exception {
        Path source = write("app/java/Shop.mj", "class Shop {\n\tint price = cost;\n}");
        for (int round = 0; round < 2; round++) {
            assertThatThrownBy(() -> build(module("app")))
                    .isInstanceOf(MojoFailureException.class)
                    .hasMessageContaining(source + ":[2,14] error[");
            assertThat(logged).containsSequence("    \tint price = cost;", "    \t            ^");
        }
    }

    @Test
    void aModuleWithoutSourcesIsSilent() throws Exception {
        build(module("app"));
        assertThat(logged).isEmpty();
        assertThat(root).isEmptyDirectory();
    }

    private void build(Layout layout, Path... woven) throws Exception {
        build(layout, List.of(new Execution(Selection.of(List.of(), List.of(), List.of()), List.of(woven), true)));
    }

    private void build(Layout layout, List<Execution> executions) throws Exception {
        logged.clear();
        Dialect dialect = new Dialect(Jdk.running(), null, 0, false);
        new CompileStep(layout, dialect, reporter).run("tool");
        new WeaveStep(new JointWeave(layout, executions, dialect), reporter).run("tool");
    }

    private static Execution execution(String aspect, String glob, Path... dependencies) {
        return new Execution(Selection.of(List.of(glob), List.of(), List.of(aspect)), List.of(dependencies), true);
    }

    private static String result(Layout layout) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {layout.classes().toUri().toURL()})) {
            return (String) loader.loadClass("Main").getMethod("result").invoke(null);
        }
    }

    private Layout module(String name, Path... libraries) throws Exception {
        List<Path> classPath = new ArrayList<>(List.of(libraries));
        classPath.add(Path.of(InAspect.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
        Path base = root.resolve(name);
        return new Layout(
                Scope.MAIN,
                List.of(base.resolve("java")),
                base.resolve("morphweave"),
                base.resolve("target"),
                base.resolve("target/classes"),
                classPath,
                classPath);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(Folders.withParents(root.resolve(name)), text);
    }
}
