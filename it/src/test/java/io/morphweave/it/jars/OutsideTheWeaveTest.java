package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.AgentJar;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a weave leaves out fails with an error that names the cause, and never with a linkage error. */
class OutsideTheWeaveTest {
    private static final String TRY = """
        class Try {
          static void each(Runnable... steps) {
            for (Runnable step : steps) {
              try { step.run(); } catch (IllegalStateException e) { System.out.println(e.getMessage()); }
            }
          }
        }
        """;

    @TempDir
    Path root;

    private Work work;

    @BeforeEach
    void start() {
        work = new Work(root);
    }

    @Test
    void aClassOrLambdaThatInheritsAnAddedMethodTwiceIsNamed() throws Exception {
        Path library = work.javac(
                List.of(),
                "public @interface Named {}",
                "@Named public interface A { void run(); }",
                "@Named public interface B {}");
        Path outside = work.javac(
                List.of(library),
                "public class Both implements A, B { public void run() {} }",
                "public class Maker { public static A make() { return (A & B) () -> {}; } }",
                "public class Own implements A, B { public void run() {} public String my$name() { return \"own\"; }"
                        + " }");
        Path names = work.aspect("""
            aspect Names {
              <@Named X> add String X.my#name() { return nameof(X); }
              static String of(A a) { return a.my#name(); }
            }
            class Main {
              static void show(A a) { System.out.println(a.my#name()); }
              public static void main(String[] args) {
                Try.each(() -> show(() -> {}), () -> show(new Both()), () -> show(Maker.make()), () -> Names.of(new Both()));
              }
            }
            """ + TRY, library, outside);
        Path out = work.fresh("x.jar");

        String leftOut = Work.weave(
                        names,
                        out,
                        "--exclude",
                        "Both",
                        "--exclude",
                        "Maker",
                        "--exclude",
                        "Own",
                        library,
                        outside,
                        names)
                .exitedWith(1)
                .err();
        String onPath = Work.weave(names, out, "-cp", outside, library, names)
                .succeeded()
                .err();

        String twice = " inherits my#name, which aspect Names adds, from two interfaces";
        assertThat(leftOut)
                .contains(
                        "error[not-woven]: Both" + twice, "error[not-woven]: the lambda of type A & B in Maker" + twice)
                .doesNotContain("Own");
        assertThat(onPath).contains("warning[not-woven]: Both" + twice, "in Maker" + twice);
        String failure =
                "aspect Names adds my#name to A and to B, and %s inherits it from each. Weave %s too, so that it gets"
                        + " one of them";
        String ofClass = failure.formatted("Both", "Both");
        List<String> printed = List.of("A", ofClass, failure.formatted("a lambda in Maker", "Maker"), ofClass);
        assertThat(Work.printedBy("Main", out, outside)).isEqualTo(printed);
        // The aspect's class as it was linked when it was compiled.
        Path linkedEarly = work.fresh("early");
        try (ZipFile jar = new ZipFile(names.toFile())) {
            Files.copy(
                    jar.getInputStream(jar.getEntry("Names.class")),
                    Files.createDirectory(linkedEarly).resolve("Names.class"));
        }
        assertThat(Work.printedBy("Main", linkedEarly, out, outside))
                .last()
                .asString()
                .endsWith(ofClass.substring("aspect Names".length()));
    }

    @Test
    void aSubclassThatClashesWithAnAddedInterfaceIsRefused() throws IOException {
        Path library = work.javac(List.of(), "public class Base { public int compareTo(Base other) { return 0; } }");
        Path outside = work.javac(
                List.of(library),
                "public class Sub extends Base implements Comparable<String> { public int compareTo(String other) {"
                        + " return 1; } }");
        Path order = work.aspect("aspect Order { add Base implements Comparable<Base>; }", library);

        assertThat(Work.weave(order, work.fresh("x.jar"), "-cp", outside, library)
                        .exitedWith(1)
                        .err())
                .contains("error[override-conflict]", "Sub is outside the weave");
    }

    @Test
    void anAspectsOrdinaryCodeNeedsItsClassesWoven() throws IOException {
        Path library = work.javac(List.of(), "public class Parcel { public void run() {} }", "public class Other {}");
        Path post = work.aspect("""
            aspect Post {
              add int Parcel.post#price = 4;
              add int Other.post#n;
              add Parcel implements Runnable;
              static Runnable job(Parcel parcel) { return parcel; }
              static class Till { int charge(Parcel parcel, Other other) { return parcel.post#price + other.post#n; } }
            }
            """, library);

        assertThat(Work.weave(post, work.fresh("x.jar"), "--exclude", "Parcel", library)
                        .exitedWith(1)
                        .err())
                .contains(
                        "Post.mj:6:",
                        "error[not-woven]: post#price needs Parcel to be woven",
                        "the conversion to Runnable needs Parcel")
                .doesNotContain("post#n needs");
        Path woven = work.woven(post, library);
        assertThat(Work.weave(post, work.fresh("x.jar"), "-cp", woven, work.javac(List.of(), "class Later {}"))
                        .succeeded()
                        .err())
                .doesNotContain("not-woven");
    }

    @Test
    void theAgentWeavesTheRestAndThrowsWhereAnUnwovenClassIsNeeded() throws Exception {
        Path library = work.javac(
                List.of(),
                "public class Parcel { public void run() {} }",
                "public class Van { public Parcel load = new Parcel(); public String go() { return \"going\"; } }");
        Path post = work.aspect("""
            aspect Post {
              add int Parcel.post#price = 4;
              add Parcel implements Runnable;
              add int Van.post#worth = this.load.post#price;
              add int Van.post#cost() { return this.load.post#price; }
              add String Van.post#name() { return "van"; }
              exec String Van.go() { return proceed() + this.load.post#price; }
              static int price(Parcel parcel) { return parcel.post#price; }
            }
            class Main {
              static void convert(Parcel parcel) {
                Runnable job = parcel;
                job.run();
              }
              public static void main(String[] args) {
                Van van = new Van();
                System.out.println(van.post#name() + " " + van.go());
                Try.each(() -> van.post#cost(), () -> System.out.println(van.post#worth), () -> Post.price(van.load),
                    () -> System.out.println(van.load.post#price), () -> convert(van.load));
              }
            }
            """ + TRY, library);

        Outcome ran = underAgent("=exclude=Parcel", library, post);

        assertThat(ran.err()).contains("Main is woven in part: ", "Van is woven without advice: ");
        assertThat(ran.outLines()).hasSize(6).startsWith("van going");
        assertThat(ran.outLines().subList(1, 6))
                .allMatch(line -> line.matches(
                        "cannot weave aspect Post into .*needs Parcel to be woven.*make Parcel an input.*"));
    }

    @Test
    void theAgentThrowsWhereAClassCouldNotTakeItsInterface() throws Exception {
        Path compiledAgainst =
                work.javac(List.of(), "public class Box { public int compareTo(Box other) { return 0; } }");
        Path order = work.aspect("""
            aspect Order { add Box implements Comparable<Box>; }
            class Main {
              static void compare(Box box) {
                Comparable<Box> same = box;
                same.compareTo(box);
              }
              public static void main(String[] args) { Try.each(() -> compare(new Box())); }
            }
            """ + TRY, compiledAgainst);
        Path library = work.javac(
                List.of(),
                "public class Box { public int compareTo(Box other) { return 0; } public int compareTo(Object other) {"
                        + " return 1; } }");

        assertThat(underAgent("", library, order).outLines())
                .singleElement()
                .asString()
                .contains("the conversion to Comparable<Box> needs Box to get that interface, and it can't");
    }

    @Test
    void theAgentAddsWhatItCanToABuiltClassAndNamesTheRest() throws Exception {
        Path parcel = work.javac(List.of(), "public class Parcel {}");
        Path van = work.javac(
                List.of(parcel),
                "public class Van { public Parcel load = new Parcel(); public String go() { return \"going\"; } }");
        Path fast = work.aspect("aspect Fast { exec String Van.go() { return proceed() + \" fast\"; } }", van, parcel);
        Path post = work.aspect("""
            aspect Post {
              add int Parcel.post#price = 4;
              add int Van.post#stops = 3;
              add int Van.post#cost() { return this.load.post#price; }
              exec String Van.go() { return proceed() + this.load.post#price; }
            }
            class Main {
              public static void main(String[] args) {
                Van van = new Van();
                Try.each(() -> System.out.println(van.go()), () -> System.out.println(van.post#stops), () -> van.post#cost());
              }
            }
            """ + TRY, van, parcel);
        Path built = work.woven(fast, "-cp", parcel, van);

        List<String> withBoth =
                underAgent("=exclude=Parcel", built, parcel, fast, post).outLines();
        List<String> withoutFast =
                underAgent("=only=Post", built, parcel, fast, post).outLines();

        assertThat(withBoth).hasSize(3).startsWith("going fast", "3");
        assertThat(withBoth.get(2)).contains("post#price needs Parcel to be woven");
        assertThat(withoutFast).startsWith("going fast");
        assertThat(withoutFast.get(1)).contains("post#stops needs Van to be woven");
    }

    private Outcome underAgent(String options, Path... classPath) throws Exception {
        return Tools.java(
                        "-javaagent:" + AgentJar.writeIn(root) + options,
                        "-cp",
                        Tools.withRuntime((Object[]) classPath),
                        "Main")
                .succeeded();
    }
}
