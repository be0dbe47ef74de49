package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A merged jar gives what its inputs gave on a class path, or the weave warns. */
class MergedJarsTest {
    private static final String MULTI_RELEASE = "Multi-Release: true\n";
    private static final String BASE = "lib/Part.class";
    private static final String FOR_11 = "META-INF/versions/11/" + BASE;
    private static final String FOR_17 = "META-INF/versions/17/" + BASE;

    private static Work work;
    private static Path aspect;
    private static Path main;
    private static byte[] part;

    @BeforeAll
    static void compile(@TempDir Path root) throws IOException {
        work = new Work(root);
        aspect = work.aspect(Work.MARK);
        main = work.javac(List.of(), Work.MAIN, Work.PART.replace("\"part\"", "\"VALUE\""));
        part = Files.readAllBytes(main.resolve(BASE));
        Files.delete(main.resolve(BASE));
    }

    @Test
    void anyTwoInputsGiveTheClassThatTheirClassPathGives() throws Exception {
        List<Path> jars = List.of(
                jar("", BASE, "plain"),
                jar("", BASE, "basic", FOR_17, "inert"),
                jar(MULTI_RELEASE, BASE, "old_1", FOR_11, "11_of"),
                jar(MULTI_RELEASE, BASE, "old_2", FOR_17, "17_of"),
                jar(MULTI_RELEASE, FOR_11, "alone"));
        for (Path first : jars) {
            for (Path second : jars) {
                Path merged = work.fresh(".jar");
                Work.weave(aspect, merged, main, first, second).succeeded();

                assertThat(nameIn(merged)).as("%s, %s", first, second).startsWith("<" + nameIn(first, second) + ">");
            }
        }
    }

    @Test
    void warnsOfTheFilesThatItLeavesOut() throws Exception {
        Path first = jar("", BASE, "first", FOR_17, "inert", "reference.conf", "a", "same.txt", "s");
        Path second = jar(MULTI_RELEASE, BASE, "later", "reference.conf", "b", "same.txt", "s");

        Outcome ran = Work.weave(aspect, work.fresh(".jar"), first, second).succeeded();

        assertThat(ran.err())
                .contains("files of " + first, "it is not multi-release", FOR_17)
                .contains("files of " + second, "by these names: reference.conf")
                .doesNotContain("same.txt");
    }

    @Test
    void keepsListsOfClassesAndWhatManifestsSay() throws Exception {
        String services = "META-INF/services/a.B";
        String imports = "META-INF/spring/a.B.imports";
        Path first = jar("Implementation-Version: 1\nSealed: true\nClass-Path: a.jar\n", services, "a", imports, "a");
        Path second = jar(
                "Implementation-Version: 2\nMain-Class: app.Main\nClass-Path: b.jar\n\nName: lib/\nSpecification-Title: t\n",
                BASE,
                "later",
                services,
                "b",
                imports,
                "b");

        Path merged = work.woven(aspect, main, first, second);

        assertThat(Zips.text(Zips.read(merged).get(services))).isEqualTo("a\nb\n");
        assertThat(Zips.text(Zips.read(merged).get(imports))).isEqualTo("a\nb\n");
        try (URLClassLoader loader = loader(merged);
                JarInputStream stream = new JarInputStream(Files.newInputStream(merged))) {
            Package lib = loader.loadClass("lib.Part").getPackage();
            assertThat(lib.getImplementationVersion()).isEqualTo("2");
            assertThat(lib.getSpecificationTitle()).isEqualTo("t");
            assertThat(lib.isSealed()).isFalse();
            assertThat(stream.getManifest().getMainAttributes().getValue("Class-Path"))
                    .isEqualTo("a.jar b.jar");
            assertThat(stream.getManifest().getMainAttributes().getValue("Main-Class"))
                    .isEqualTo("app.Main");
        }
        assertThat(work.woven(aspect, merged, second)).hasSameBinaryContentAs(merged);
    }

    @Test
    void theClassPathShowsVersionsOnlyOfAMultiReleaseJar() throws Exception {
        Path marked = work.javac(List.of(), "package lib; public class Base implements Cloneable {}");
        Path plain = work.javac(List.of(), "package lib; public class Base {}");
        Path heir = work.javac(List.of(plain), "public class Heir extends lib.Base { void run() {} }");
        Path bounded = work.aspect(
                "public aspect Bounded { <X extends Cloneable> for (void run() : X.methods) exec void X.run() {} }");
        for (String header : List.of(MULTI_RELEASE, "")) {
            Map<String, byte[]> entries = Zips.read(plain);
            entries.put(JarFile.MANIFEST_NAME, Zips.bytes(header));
            entries.put("META-INF/versions/11/lib/Base.class", Zips.read(marked).get("lib/Base.class"));
            Path library = Zips.write(work.fresh(".jar"), entries);

            Outcome ran = Work.weave(bounded, work.fresh(".jar"), "-cp", library, heir);

            assertThat(ran.succeeded().err().contains("matched nothing")).isEqualTo(header.isEmpty());
        }
    }

    /** Each name is followed by the file's text or, for a class, by the five letters that it returns. */
    private static Path jar(String manifest, String... files) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put(JarFile.MANIFEST_NAME, Zips.bytes("Manifest-Version: 1.0\n" + manifest));
        for (int i = 0; i < files.length; i += 2) {
            String text = files[i + 1];
            entries.put(
                    files[i],
                    Zips.bytes(files[i].endsWith(BASE) ? Zips.text(part).replace("VALUE", text) : text));
        }
        return Zips.write(work.fresh(".jar"), entries);
    }

    private static String nameIn(Path... jars) throws Exception {
        try (URLClassLoader loader = loader(jars)) {
            Class<?> type = loader.loadClass("lib.Part");
            return (String) type.getMethod("name").invoke(type.getConstructor().newInstance());
        }
    }

    private static URLClassLoader loader(Path... jars) throws IOException {
        List<URL> urls = new ArrayList<>(List.of(aspect.toUri().toURL()));
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), Tools.class.getClassLoader());
    }
}
