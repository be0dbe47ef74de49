package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A morphing class in a jar, and modules that instantiate it without knowing of each other. */
class MorphingLibraryTest {
    private static final String LOUD = """
            package lib;
            public class Loud<X> extends X {
              public class Echo { public String twice() { return Loud.this.toString() + Loud.this.toString(); } }
              [m] for (public String m() : X.methods) public String m() { return super.m().toUpperCase(); }
              [m] for (public String m() : X.methods) public final int size#m = nameof(m).length();
            }
            """;
    private static final String PART = """
            package lib;
            public class Part {
              public String name() { return "part"; }
              @Override public String toString() { return "p"; }
            }
            """;

    @TempDir
    Path folder;

    private Work work;
    private Path library;

    @BeforeEach
    void compileLibrary() throws IOException {
        work = new Work(folder);
        library = work.jar(compiled(List.of(), write("Loud.mj", LOUD), write("Part.java", PART)));
    }

    @Test
    void twoModulesGenerateOneClassAndShareAClassPath() throws Exception {
        Path maker = compiled(List.of(library), write("Maker.mj", """
                package maker;
                import lib.*;
                public class Maker { public static Loud<Part> make() { return new Loud<Part>(); } }
                """));
        Path taker = compiled(List.of(library), write("Taker.mj", """
                package taker;
                import lib.Loud;
                public class Taker { public static int take(Loud<lib.Part> part) { return part.size#name; } }
                """));
        assertThat(instancesIn(maker)).hasSize(2).isEqualTo(instancesIn(taker));

        // This module meets the instance only in the signatures of the others.
        Path main = compiled(List.of(library, work.jar(maker), taker), write("Main.mj", """
                class Main {
                  public static void main(String[] args) {
                    var part = maker.Maker.make();
                    System.out.println(part.name() + " " + part.size#name + " " + taker.Taker.take(part) + " " + part.new Echo().twice());
                  }
                }
                """));
        assertThat(instancesIn(main)).isEmpty();
        assertThat(Tools.java("-cp", Tools.withRuntime(main, taker, maker, library), "Main")
                        .succeeded()
                        .outLines())
                .containsExactly("PART 4 4 PP");
    }

    @Test
    void anInstanceFromAnEarlierBuildGivesWayToTheSource() throws Exception {
        String main =
                "class Main { public static void main(String[] args) { System.out.println(new lib.Loud<app.Own>().size#%s); } }";
        String own = "package app; public class Own { public String %s() { return \"own\"; } }";
        Path earlier = compiled(
                List.of(library),
                write("Main.mj", main.formatted("before")),
                write("Own.java", own.formatted("before")));
        Path later = compiled(
                List.of(library, earlier),
                write("Main.mj", main.formatted("after")),
                write("Own.java", own.formatted("after")));
        assertThat(Tools.java("-cp", Tools.withRuntime(later, library), "Main")
                        .succeeded()
                        .outLines())
                .containsExactly("5");
    }

    @Test
    void plainJavaCannotInstantiate() throws IOException {
        Path user = write("User.java", """
                class User {
                  String use() { return new lib.Loud<lib.Part>().name(); }
                }
                """);
        String errors =
                Tools.morphweave("check", "-cp", library, user).exitedWith(1).err();
        assertThat(errors)
                .contains(
                        "User.java:2:33: error[bad-instantiation]: the morphing class Loud can be instantiated only in a .mj file")
                .containsOnlyOnce("error[");
    }

    private Path write(String name, String source) throws IOException {
        return Files.writeString(Files.createDirectory(work.fresh("src")).resolve(name), source);
    }

    private Path compiled(List<Path> classPath, Path... sources) {
        Path classes = work.fresh("classes");
        List<String> path = classPath.isEmpty() ? List.of() : List.of("-cp", Work.join(classPath.toArray()));
        assertThat(Tools.morphweave("compile", path, "-d", classes, List.of(sources))
                        .succeeded()
                        .err())
                .isEmpty();
        return classes;
    }

    /** The content of each generated class, by its file. */
    private static Map<Path, ByteBuffer> instancesIn(Path classes) throws IOException {
        Map<Path, ByteBuffer> instances = new TreeMap<>();
        for (Path file : Tools.filesIn(classes, ".class")) {
            if (file.getFileName().toString().contains("$$")) {
                instances.put(classes.relativize(file), ByteBuffer.wrap(Files.readAllBytes(file)));
            }
        }
        return instances;
    }
}
