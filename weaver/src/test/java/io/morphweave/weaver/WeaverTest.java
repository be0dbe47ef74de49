package io.morphweave.weaver;

import static io.morphweave.weaver.Workbench.INT;
import static io.morphweave.weaver.Workbench.contents;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeaverTest {
    @TempDir
    Path root;

    private Workbench bench;
    private Path in;
    private Path aspect;

    @BeforeEach
    void setUp() throws Exception {
        bench = new Workbench(root);
        in = bench.compile("package a; public class One { class Inner {} }", "package a.b; public class Two {}");
        aspect = bench.aspect("A", in)
                .method("java/lang/Object", 0, INT, "a#n", "return 1;")
                .build();
    }

    @AfterEach
    void leavesNoStagingFolder() throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            assertThat(paths.map(Path::toString)).noneMatch(path -> path.contains(".morphweave"));
        }
    }

    @Test
    void aJarKeepsItsOrderAndResourcesAndIsReproducibleEvenInPlace() throws IOException {
        byte[] large = new byte[1 << 20];
        new Random(1).nextBytes(large);
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put("z/größe.bin", large);
        entries.put("lib/nested.jar", large);
        entries.put("empty/", new byte[0]);
        entries.putAll(contents(in));
        Path jar = bench.jar(entries);
        Path out = root.resolve("new/folder/out.jar");
        List<String> progress = new ArrayList<>();

        WeaveResult result = Weaver.weave(bench.options(jar, aspect)
                .output(out)
                .progress((done, total) -> progress.add(done + "/" + total))
                .build());
        weave(jar, jar);

        assertThat(result).isEqualTo(new WeaveResult(List.of(), 3, 3, 3, 0, 0));
        assertThat(progress).containsExactly("1/3", "2/3", "3/3");
        assertThat(contents(out).keySet()).containsExactlyElementsOf(entries.keySet());
        assertThat(contents(out)).containsEntry("z/größe.bin", large).containsEntry("lib/nested.jar", large);
        assertThat(jar).hasSameBinaryContentAs(out);
        try (ZipFile zip = new ZipFile(out.toFile())) {
            assertThat(zip.getEntry("lib/nested.jar").getMethod()).isEqualTo(ZipEntry.STORED);
        }
    }

    @Test
    void aJarMayHaveMoreEntriesThanTheOldZipFormatCounts() throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        IntStream.range(0, 66_000).forEach(i -> entries.put(i + ".jar", new byte[0]));
        Path out = bench.fresh(".jar");

        weave(bench.jar(entries), out);

        try (ZipFile zip = new ZipFile(out.toFile())) {
            assertThat(zip.size()).isEqualTo(66_000);
        }
    }

    @Test
    void globsSelectAPackageOrAllBelowIt() throws IOException {
        assertThat(changedBy(List.of("a.*"), List.of())).containsExactly("a/One$Inner.class", "a/One.class");
        assertThat(changedBy(List.of("a.**"), List.of("a.One"))).containsExactly("a/b/Two.class");
    }

    @Test
    void mergedInputsKeepTheFirstEntryAndAllServiceProviders() throws IOException {
        Path first = bench.jar(Map.of("note", text("first"), "META-INF/services/S", text("One")));
        Path second = bench.jar(Map.of("note", text("second"), "META-INF/services/S", text("Two")));
        Path out = bench.fresh("out");

        Weaver.weave(bench.options(first, aspect)
                .inputs(List.of(first, second))
                .output(out)
                .build());

        assertThat(out.resolve("note")).hasContent("first");
        assertThat(out.resolve("META-INF/services/S")).hasContent("One\nTwo\n");
    }

    @Test
    void eachReleasesClassIsWovenAndABrokenSignatureGoes() throws Exception {
        Map<String, byte[]> entries = new LinkedHashMap<>(Map.of("META-INF/KEY.SF", text("signed")));
        entries.putAll(contents(in));
        Path newer = bench.compile("package a.b; public class Two { int extra; }");
        entries.put("META-INF/versions/11/a/b/Two.class", contents(newer).get("a/b/Two.class"));
        Path out = bench.fresh(".jar");

        WeaveResult result = weave(bench.jar(entries), out);

        assertThat(result.classesChanged()).isEqualTo(4);
        assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly(Code.SIGNATURE_REMOVED);
        assertThat(contents(out)).doesNotContainKey("META-INF/KEY.SF");
    }

    @Test
    void anExistingFolderKeepsItsOtherFiles() throws IOException {
        Path out = Files.createDirectories(bench.fresh("out"));
        Files.writeString(out.resolve("mine.txt"), "mine");

        weave(in, out);

        assertThat(contents(out)).containsOnlyKeys("mine.txt", "a/One.class", "a/One$Inner.class", "a/b/Two.class");
    }

    @Test
    void aFolderThatCannotBeFinishedIsPutBack() throws IOException {
        Path out = bench.fresh("out");
        Files.createDirectories(out.resolve("a/b/Two.class"));
        Files.writeString(out.resolve("a/One.class"), "old");

        assertOneError(weave(in, out), Code.BAD_OUTPUT, "Two.class");
        assertThat(contents(out)).containsExactlyEntriesOf(Map.of("a/One.class", text("old")));
    }

    @Test
    void badInputGivesOneMessageThatNamesTheFile() throws IOException {
        Path out = root.resolve("new/out");
        Path notAJar = Files.writeString(bench.fresh(".jar"), "text");
        Path cutShort =
                bench.jar(Map.of("a/One.class", Arrays.copyOf(contents(in).get("a/One.class"), 40)));
        Path flipped = bench.jar(Map.of("inner.jar", text("content")));
        String raw = Files.readString(flipped, StandardCharsets.ISO_8859_1);
        Files.writeString(flipped, raw.replace("content", "CONTENT"), StandardCharsets.ISO_8859_1);

        assertOneError(weave(root.resolve("absent.jar"), out), Code.BAD_INPUT, "absent.jar: no such file");
        assertOneError(weave(notAJar, out), Code.BAD_INPUT, notAJar + ": it is damaged or not a jar");
        assertOneError(weave(cutShort, out), Code.BAD_INPUT, cutShort + ": the class file a/One.class is damaged");
        assertOneError(weave(flipped, out), Code.BAD_INPUT, "inner.jar in " + flipped);
        assertOneError(weave(bench.jar(Map.of("../outside", text("x"))), out), Code.BAD_INPUT, "../outside");
        assertOneError(weave(in, notAJar.resolve("out.jar")), Code.BAD_OUTPUT, notAJar.toString());
        assertThat(root.resolve("new")).doesNotExist();
    }

    @Test
    void warnsOfAMissingClassOnceAndOfAnIdleAspect() throws Exception {
        Path other = bench.compile("public class Gone {}", "public class Wanted {}");
        Path subs = bench.compile(List.of(other), "class B extends Gone {} class C extends Gone {}");
        Path idle = bench.aspect("Idle", other)
                .method("Wanted", 0, INT, "i#n", "return 1;")
                .build();
        Files.delete(other.resolve("Gone.class"));

        WeaveResult result = Weaver.weave(bench.options(subs, idle)
                .classPath(List.of(other))
                .output(bench.fresh("out"))
                .build());

        assertThat(result.diagnostics())
                .extracting(Diagnostic::headline)
                .containsExactly(
                        "warning[missing-class]: class Gone is missing, so matches that depend on it are not made",
                        "warning[no-match]: aspect Idle matched nothing");
    }

    @Test
    void onlyChoosesAmongAspects() throws Exception {
        Path second = bench.aspect("B", in)
                .method("a/b/Two", 0, INT, "b#n", "return 1;")
                .build();
        WeaveOptions.Builder options = bench.options(in, aspect, second).output(bench.fresh("out"));

        assertThat(Weaver.weave(options.only(List.of("B")).build()).membersAdded())
                .isEqualTo(1);
        assertOneError(Weaver.weave(options.only(List.of("C")).build()), Code.BAD_INPUT, "there is no aspect C");
    }

    @Test
    void compiledEntriesAreWovenWithTheirOwnAspectsOrLeftAsTheyAre() throws Exception {
        Map<String, byte[]> entries = new TreeMap<>(contents(in));
        entries.putAll(contents(aspect));
        Path out = bench.fresh("out");

        Weaver.weaveCompiled(entries, List.of(), out, false);
        assertThat(contents(out)).containsExactlyInAnyOrderEntriesOf(entries);

        Weaver.weaveCompiled(entries, List.of(), out, true);
        assertThat(bench.run("return new a.One().a$n();", out)).isEqualTo(1);
    }

    private WeaveResult weave(Path input, Path output) {
        return Weaver.weave(bench.options(input, aspect).output(output).build());
    }

    private List<String> changedBy(List<String> includes, List<String> excludes) throws IOException {
        Path out = bench.fresh("out");
        Weaver.weave(bench.options(in, aspect)
                .includes(includes)
                .excludes(excludes)
                .output(out)
                .build());
        Map<String, byte[]> before = contents(in);
        return contents(out).entrySet().stream()
                .filter(entry -> !Arrays.equals(entry.getValue(), before.get(entry.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void assertOneError(WeaveResult result, Code code, String words) {
        assertThat(result.diagnostics()).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo(code);
            assertThat(error.message()).contains(words);
        });
    }

    private static byte[] text(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
