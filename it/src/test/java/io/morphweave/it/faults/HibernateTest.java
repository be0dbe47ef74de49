package io.morphweave.it.faults;

import static io.morphweave.it.Tools.javac;
import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.Tools.withRuntime;
import static io.morphweave.it.faults.Fixtures.path;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.AgentJar;
import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javassist.bytecode.ConstPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hibernate and its enhancer, on a database in memory. */
class HibernateTest {
    private static final String HIBERNATE = path(Stream.of(
                    "hibernate-core",
                    "hibernate-models",
                    "h2",
                    "jakarta.persistence-api",
                    "jakarta.transaction-api",
                    "jakarta.xml.bind-api",
                    "jboss-logging",
                    "classmate",
                    "antlr4-runtime",
                    "byte-buddy")
            .map(Fixtures::tool)
            .toArray());

    @TempDir
    Path work;

    @Test
    void noOrderOfTheToolsLosesAnUpdate() throws Exception {
        Fixtures fixtures = new Fixtures(work);
        Path model = fixtures.classes("hibernate/model", HIBERNATE);
        Path driver = fixtures.classes("hibernate/driver", HIBERNATE);
        Path aspects = fixtures.aspects("hibernate/aspects", model, HIBERNATE);
        Path woven = weaveQuietly(aspects, aspects, model);
        Path enhancedLast = weaveQuietly(aspects, aspects, model);
        try (URLClassLoader hibernate = Fixtures.loader(HIBERNATE)) {
            enhance(enhancedLast, driver, hibernate);
            enhance(model, driver, hibernate);
        }
        Path wovenLast = weaveQuietly(aspects, aspects, model);
        Path wovenAgain = weaveQuietly(aspects, enhancedLast);

        assertThat(wovenAgain.resolve("shop/Item.class"))
                .hasSameBinaryContentAs(enhancedLast.resolve("shop/Item.class"));
        Outcome outcome = Jdk.CURRENT.java(
                "-javaagent:" + AgentJar.writeIn(work),
                "-cp",
                withRuntime(driver, HIBERNATE),
                "Main",
                woven,
                enhancedLast,
                wovenLast,
                path(model, aspects));
        assertThat(outcome.succeeded().outLines())
                .containsExactly("plain, lost []", "enhanced, lost []", "enhanced, lost []", "enhanced, lost []");
        assertThat(outcome.err()).isEmpty();
    }

    /** Earlier compilers left all their field accesses as this one does where it sees no entity. */
    @Test
    void olderAspectsGetTheirFieldsCopiedIntoTheClassOrAWarning() throws Exception {
        Path aspects = compile("class Note { String a, b, c; }", """
                aspect Old {
                  add void Note.old#a() { this.a = "a"; }
                  add Runnable Note.old#b() { return () -> this.b = "b"; }
                  add Object Note.old#c() { Note note = this; return new Object() { { note.c = "c"; } }; }
                }
                """);
        Path entity = Files.writeString(
                work.resolve("Note.java"), "@jakarta.persistence.Entity class Note { String a, b, c; }");
        Path out = work.resolve("woven");

        Outcome outcome = morphweave(
                "weave", "--aspects", aspects, "-o", out, new Fixtures(work).classes(List.of(entity), HIBERNATE));

        assertThat(outcome.succeeded().err()).containsOnlyOnce("lost-update").contains("Old.mj:4", "field Note.c");
        ConstPool pool = Fixtures.read(out.resolve("Note.class")).getConstPool();
        List<String> fields = new ArrayList<>();
        for (int index = 1; index < pool.getSize(); index++) {
            if (pool.getTag(index) == ConstPool.CONST_Fieldref) {
                fields.add(pool.getFieldrefName(index));
            }
        }
        assertThat(fields).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void soDoesCodeThatAGeneratedSuperinterfaceHolds() throws Exception {
        Path aspects = compile("class Note { String c; } interface Shape { Object FIRST = new Object(); }", """
                aspect Old {
                  add Object Shape.old#c(Note note) { return new Object() { { note.c = "c"; } }; }
                }
                """);
        Path entity = Files.writeString(
                work.resolve("Note.java"),
                "@jakarta.persistence.Entity class Note { String c; } interface Shape { Object FIRST = new Object(); }");
        Path out = work.resolve("woven");

        Outcome outcome = morphweave(
                "weave", "--aspects", aspects, "-o", out, new Fixtures(work).classes(List.of(entity), HIBERNATE));

        assertThat(out.resolve("Shape$$Defaults.class")).exists();
        assertThat(outcome.succeeded().err()).containsOnlyOnce("lost-update").contains("field Note.c");
    }

    @Test
    void aMappingOnAnAddedFieldIsWarnedOf() throws Exception {
        Path source = Files.writeString(work.resolve("Stamps.mj"), """
                import jakarta.persistence.*;
                @Entity class Note {}
                aspect Stamps { add @Column long Note.stamp#time; }
                """);

        Outcome outcome = morphweave("compile", "-cp", HIBERNATE, "-d", work.resolve("out"), source);

        assertThat(outcome.succeeded().err()).contains("warning[lost-update]: @Column has no effect in Note");
    }

    private Path compile(String note, String aspect) throws IOException {
        Path classes = work.resolve("classes");
        Path aspects = work.resolve("aspects");
        javac("-d", classes, Files.writeString(work.resolve("Note.java"), note)).succeeded();
        morphweave(
                        "compile",
                        "--no-weave",
                        "-cp",
                        classes,
                        "-d",
                        aspects,
                        Files.writeString(work.resolve("Old.mj"), aspect))
                .succeeded();
        return aspects;
    }

    private Path weaveQuietly(Path aspects, Path... inputs) throws IOException {
        Path out = new Fixtures(work).fresh();
        Outcome outcome = morphweave("weave", "--aspects", aspects, "-cp", HIBERNATE, "-o", out, List.of(inputs));
        assertThat(outcome.succeeded().err()).isEmpty();
        return out;
    }

    @SuppressWarnings("unchecked")
    private static void enhance(Path folder, Path driver, ClassLoader hibernate) throws Exception {
        URL[] urls = {folder.toUri().toURL(), driver.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(urls, hibernate)) {
            ((Consumer<Path>) loader.loadClass("Enhance").getConstructor().newInstance()).accept(folder);
        }
    }
}
