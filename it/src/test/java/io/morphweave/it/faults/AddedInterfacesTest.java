package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.loader;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.io.ObjectStreamClass;
import java.lang.reflect.Type;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class that gains an interface keeps its metadata, and is still known as it was written. */
class AddedInterfacesTest {
    @TempDir
    static Path work;

    private static Fixtures fixtures;
    private static Path plain;
    private static Path aspect;
    private static Path woven;

    @BeforeAll
    static void weave() throws IOException {
        fixtures = new Fixtures(work);
        plain = fixtures.classes("interfaces");
        aspect = fixtures.aspects("interfaces", plain);
        woven = fixtures.weave(aspect, plain);
    }

    @Test
    void reflectionSeesItBehindThoseThatWereWritten() throws Exception {
        try (URLClassLoader loader = loader(woven, aspect)) {
            Class<?> simple = loader.loadClass("Model$Plain");
            Class<?> generic = loader.loadClass("Model$Box");

            assertThat(Arrays.stream(simple.getGenericInterfaces()).map(Type::getTypeName))
                    .containsExactly("java.io.Serializable", "java.util.function.Supplier<java.lang.String>");
            assertThat(Arrays.stream(generic.getGenericInterfaces()).map(Type::getTypeName))
                    .containsExactly("java.lang.Comparable<Model$Box<T>>", "Views$Named");
            assertThat(generic.getGenericSuperclass().getTypeName()).isEqualTo("java.util.ArrayList<T>");
            assertThat(Arrays.stream(simple.getAnnotatedInterfaces()).map(type -> type.getAnnotations().length))
                    .containsExactly(1, 0);
        }
    }

    @Test
    void theDefaultSerialVersionKeepsItsValue() throws Exception {
        try (URLClassLoader before = loader(plain);
                URLClassLoader after = loader(woven, aspect)) {
            for (String name : List.of("Model$Plain", "Model$Heir", "Model$Box")) {
                assertThat(serialVersion(after, name)).as(name).isEqualTo(serialVersion(before, name));
            }
        }
    }

    @Test
    void javacCompilesAgainstIt() throws Exception {
        Path source = Files.writeString(fixtures.fresh().resolve("Use.java"), """
                import java.util.function.Supplier;
                public class Use implements Supplier<String> {
                  public String get() {
                    Supplier<String> text = new Model.Heir();
                    Views.Named named = new Model.Box<String>();
                    return text.get() + " " + named.view$name();
                  }
                }""");

        try (URLClassLoader loader = loader(fixtures.classes(List.of(source), woven, aspect), woven, aspect)) {
            Object use = loader.loadClass("Use").getConstructor().newInstance();
            assertThat(((Supplier<?>) use).get()).isEqualTo("plain Box");
        }
    }

    @Test
    void weavingAgainChangesNothing() throws Exception {
        assertSame(fixtures.weave(aspect, woven), woven);
    }

    @Test
    void anEditedAspectGivesWhatACleanBuildGives() throws Exception {
        Path source = Files.writeString(fixtures.fresh().resolve("Views.mj"), """
                public aspect Views {
                  add Model.Plain implements java.util.function.Supplier<CharSequence>;
                  <X extends java.io.Serializable> after X.new() {}
                }""");
        Path edited = fixtures.fresh();
        Tools.morphweave("compile", "--no-weave", "-cp", plain, "-d", edited, source)
                .succeeded();

        Path clean = fixtures.weave(edited, plain);

        assertSame(fixtures.weave(edited, woven), clean);
        assertSame(fixtures.weave(edited, clean), clean);
        assertSame(fixtures.weave(aspect, clean), woven);
        assertThat(clean.resolve("Model$Loose.class")).hasSameBinaryContentAs(plain.resolve("Model$Loose.class"));
    }

    private static void assertSame(Path actual, Path expected) throws IOException {
        for (Path file : Tools.filesIn(expected, ".class")) {
            assertThat(actual.resolve(expected.relativize(file))).hasSameBinaryContentAs(file);
        }
    }

    private static long serialVersion(ClassLoader loader, String name) throws ClassNotFoundException {
        return ObjectStreamClass.lookupAny(loader.loadClass(name)).getSerialVersionUID();
    }
}
