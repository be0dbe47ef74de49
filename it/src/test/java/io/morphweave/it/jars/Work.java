package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder in which a test compiles, packs and weaves small programs. */
final class Work {
    /** Marks the result of each method {@code name()}, with the help of a pack, which needs the runtime. */
    static final String MARK = """
            package marks;
            public aspect Mark {
              static String mark(Object text) { return "<" + text + ">"; }
              <X, U*> for (String name(U) : X.methods)
              exec String X.name(U u) { return mark(proceed()) + u + java.util.logging.Level.INFO; }
            }
            """;

    /** Prints {@code lib.Part}'s name. */
    static final String MAIN = """
            package app;
            public class Main {
              String name() { return "main"; }
              public static void main(String[] args) { System.out.println(new Main().name() + " " + new lib.Part().name()); }
            }
            """;

    static final String PART = "package lib; public class Part { public String name() { return \"part\"; } }";
    static final String WOVEN_OUTPUT = "<main>[]INFO <part>[]INFO";

    private final Path root;
    private int count;

    Work(Path root) {
        this.root = root;
    }

    Path fresh(String ending) {
        return root.resolve("f" + count++ + ending);
    }

    /** A class folder. Each source holds one class or a module. */
    Path javac(List<Path> classPath, String... sources) throws IOException {
        Path folder = Files.createDirectory(fresh("src"));
        for (String source : sources) {
            String name = source.startsWith("module")
                    ? "module-info"
                    : source.replaceFirst("(?s).*?(?:class|interface) (\\w+).*", "$1");
            Files.writeString(folder.resolve(name + ".java"), source);
        }
        Path classes = fresh("classes");
        Tools.javac("--release", 11, "-cp", path(classPath), "-d", classes, Tools.filesIn(folder, ".java"))
                .succeeded();
        return classes;
    }

    /** A jar with the compiled aspect. */
    Path aspect(String source, Path... classPath) throws IOException {
        String name = source.replaceFirst("(?s).*?aspect (\\w+).*", "$1");
        Path file = Files.writeString(Files.createDirectory(fresh("src")).resolve(name + ".mj"), source);
        Path classes = fresh("classes");
        Tools.morphweave("compile", "--no-weave", "-cp", path(List.of(classPath)), "-d", classes, file)
                .succeeded();
        return jar(classes);
    }

    Path jar(Path classes, Object... options) {
        Path jar = fresh("x.jar");
        Tools.jar("--create", "--file", jar, List.of(options), "-C", classes, ".")
                .succeeded();
        return jar;
    }

    /** The runtime as a jar. Before it is packaged, the file's name stands in for its module name. */
    Path runtime() throws IOException {
        Path runtime = Path.of(Tools.withRuntime());
        return Files.isDirectory(runtime)
                ? Files.move(jar(runtime), Files.createDirectory(fresh("")).resolve("io.morphweave.runtime.jar"))
                : runtime;
    }

    /** A new jar from a weave that has nothing to warn of. */
    Path woven(Path aspects, Object... arguments) {
        Path out = fresh("x.jar");
        assertThat(weave(aspects, out, arguments).succeeded().err()).isEmpty();
        return out;
    }

    static Outcome weave(Path aspects, Path out, Object... arguments) {
        return Tools.morphweave("weave", "--aspects", aspects, "-o", out, List.of(arguments));
    }

    /** The class path, which is never empty. */
    private String path(List<Path> entries) throws IOException {
        return entries.isEmpty() ? Files.createDirectory(fresh("none")).toString() : join(entries.toArray());
    }

    static String join(Object... entries) {
        return Stream.of(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
    }

    static List<String> printedBy(String main, Path... classPath) throws IOException, InterruptedException {
        return Jdk.CURRENT
                .java("-cp", Tools.withRuntime((Object[]) classPath), main)
                .succeeded()
                .outLines();
    }
}
