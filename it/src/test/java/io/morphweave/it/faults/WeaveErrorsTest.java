package io.morphweave.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The weave also refuses code that the compiler generates, and tells of it as its author wrote it. */
class WeaveErrorsTest {
    @TempDir
    Path work;

    @Test
    void namesAreThoseOfTheSource() throws IOException {
        List<String> errors = errorsIn("""
                class Point { public int x() { return 1; } }
                class Wrap<X> { <R> [m] for (public R m() : X.methods) void in#m() { System.gc(); } }
                type Far = {int n | n > new Point().x()};
                class User { Object wrap = new Wrap<Point>(); void go({int n | n > new Point().x()} steps) {} }
                aspect Rules {
                  forbid call static void System.gc() \"""
                      leave it
                      to the JVM
                      \""";
                  forbid call int Point.x() "no";
                }
                """);

        assertThat(errors)
                .containsExactlyInAnyOrder(
                        "A.mj:2: error[forbidden]: Wrap calls System.gc(): leave it to the JVM",
                        "A.mj:3: error[forbidden]: a contract in Far calls Point.x(): no",
                        "A.mj:4: error[forbidden]: User.go calls Point.x(): no");
    }

    @Test
    void aNameIsTakenInTheMorphingClassAndNotInEachInstance() throws IOException {
        List<String> errors = errorsIn("""
                class Wrap<X> { public void a$b() {} <R> [m] for (public R m() : X.methods) void in#m() {} }
                class User { Object one = new Wrap<User>(), two = new Wrap<Object>(); }
                aspect A { <X> add void X.a#b() {} }
                """);

        assertThat(errors).singleElement().asString().endsWith("but Wrap already has void Wrap.a$b()");
    }

    @Test
    void codeThatCountsOnAnInterfaceNeedsItsClassInTheWeave() throws IOException {
        Tools.javac("-d", work, Files.writeString(work.resolve("Job.java"), "class Job { public void run() {} }"))
                .succeeded();

        List<String> errors = errorsIn("""
                class Method<X> { [m] for (public int m() : X.methods) Runnable a#m() { return new Job(); } }
                class Field<X> { [m] for (public int m() : X.methods) Runnable b#m = new Job(); }
                class Ordinary<X> extends X { Runnable task = new Job(); }
                class Static<X> extends X { static Runnable task = new Job(); }
                class Heir extends Maker implements Source {}
                record Held(Job task) implements Source {}
                interface Source { Runnable task(); }
                class Maker { public Job task() { return null; } }
                class User { Object[] all = {new Method<User>(), new Field<User>(), new Ordinary<User>()}; }
                aspect A { add Job implements Runnable; }
                """);

        assertThat(errors)
                .allMatch(error -> error.contains("[not-woven]: the conversion to Runnable needs Job to be woven"))
                .map(error -> error.split(":", -1)[1])
                .containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6");
    }

    private List<String> errorsIn(String source) throws IOException {
        Path file = Files.writeString(work.resolve("A.mj"), source);
        return Tools.morphweave("compile", "-cp", work, "-d", work.resolve("out"), file)
                .exitedWith(1)
                .err()
                .lines()
                .filter(line -> line.contains("error["))
                .toList();
    }
}
