package io.morphweave.it.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Weaves one renamed copy of Guava, and ten, in a small heap. */
final class ScaleJob implements Job {
    private static final String ONE = "1 copy";
    private static final String TEN = "10 copies";

    @Override
    public String title() {
        return "Weave ten times the classes, with -Xmx512m";
    }

    @Override
    public List<Entry> prepare(Workshop shop) throws Exception {
        Path reference = shop.file("scale-reference.jar");
        weave(shop, Workshop.GUAVA, reference).run();
        long advised = JarClasses.of(reference).advised();
        Command.require(advised > 0, "no class is advised in " + reference);
        return List.of(entry(ONE, 1, advised, shop), entry(TEN, 10, advised, shop));
    }

    @Override
    public List<Goal> goals(Map<String, Result> results) {
        return List.of(Goal.atMost(
                11,
                "time for 10 copies over that for 1",
                results.get(TEN).seconds() / results.get(ONE).seconds()));
    }

    private static Entry entry(String name, int copies, long advisedInEach, Workshop shop) throws Exception {
        Path input = shop.file("copies-" + copies + ".jar");
        Path output = shop.file("copies-woven.jar");
        writeCopies(copies, input);
        return new Entry(name, weave(shop, input, output), output, printed -> {
            long advised = JarClasses.of(output).advised();
            Command.require(
                    advised == copies * advisedInEach, advised + " classes are advised, not " + copies * advisedInEach);
            return advised + " classes advised";
        });
    }

    private static Command weave(Workshop shop, Path input, Path output) throws Exception {
        return Command.of("env", "MORPHWEAVE_OPTS=-Xmx512m")
                .with(Command.morphweave("weave").words().toArray())
                .with("-cp", Workshop.GUAVA_NEEDS, "--aspects", shop.morphweaveAspect(), "-o", output, input);
    }

    private static void writeCopies(int copies, Path jar) throws IOException {
        Map<String, byte[]> classes = JarClasses.of(Workshop.GUAVA).files();
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (int copy = 0; copy < copies; copy++) {
                for (Map.Entry<String, byte[]> file : classes.entrySet()) {
                    out.putNextEntry(new ZipEntry(renamed(file.getKey(), copy)));
                    out.write(renamed(JarClasses.text(file.getValue()), copy).getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
    }

    /** The new names are as long as the old, so a class file stays valid. One package belongs to a dependency. */
    private static String renamed(String text, int copy) {
        String common = "com/google/commo" + copy;
        return text.replace("com/google/common", common)
                .replace(common + "/util/concurrent/internal", "com/google/common/util/concurrent/internal")
                .replace("com/google/thirdparty", "com/google/thirdpart" + copy);
    }
}
