package io.morphweave.it.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A project of {@code src/it} that Maven has built, as its hook scripts see it. */
public final class Build {
    private static final Pattern PASSED = Pattern.compile("(?m)Tests run: (\\d+), Failures: 0, Errors: 0, Skipped: 0$");

    private final Path folder;
    private final Path classes;

    public Build(File folder) {
        this.folder = folder.toPath();
        this.classes = this.folder.resolve("target/classes");
    }

    public String log() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("build.log")), StandardCharsets.UTF_8);
    }

    /** How many of the project's own tests passed. A build that finds none succeeds too. */
    public int passedTests() throws IOException {
        return PASSED.matcher(log())
                .results()
                .mapToInt(summary -> Integer.parseInt(summary.group(1)))
                .sum();
    }

    /** When each file of the class folder was last written. */
    public Map<String, FileTime> output() throws IOException {
        Map<String, FileTime> written = new TreeMap<>();
        if (Files.isDirectory(classes)) {
            for (Path file : Tools.filesIn(classes, "")) {
                written.put(classes.relativize(file).toString(), Files.getLastModifiedTime(file));
            }
        }
        return written;
    }

    public List<String> entriesOf(String jar) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve(jar).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    /** The lines that a main class prints. */
    public List<String> run(String runtimeJar, String mainClass) throws IOException, InterruptedException {
        return Tools.java("-cp", classes + File.pathSeparator + runtimeJar, mainClass)
                .succeeded()
                .outLines();
    }

    public void edit(String file, String old, String replacement) throws IOException {
        Path source = folder.resolve(file);
        String text = Files.readString(source);
        assertThat(text).contains(old);
        Files.writeString(source, text.replace(old, replacement));
    }
}
