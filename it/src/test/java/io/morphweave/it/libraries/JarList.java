package io.morphweave.it.libraries;

import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The pinned jars of {@code jars.txt}, and the folder into which Maven fetches them. */
record JarList(List<Jar> jars, Path folder) {
    private static final String POM = """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>io.morphweave</groupId><artifactId>popular-jars</artifactId><version>1</version>
          <build><plugins><plugin>
            <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
            <configuration>
              <outputDirectory>${project.basedir}</outputDirectory>
              <artifactItems>%s</artifactItems>
            </configuration>
          </plugin></plugins></build>
        </project>
        """;

    /** @param coordinates the group, the artifact, the version and perhaps a classifier */
    record Jar(List<String> coordinates, boolean isWoven, List<String> needs) {
        static Jar parse(String line) {
            List<String> words = List.of(line.replaceFirst("^-", "").split(" +"));
            return new Jar(List.of(words.get(0).split(":")), !line.startsWith("-"), words.subList(1, words.size()));
        }

        String artifact() {
            return coordinates.get(1);
        }

        String name() {
            return String.join("-", coordinates.subList(1, coordinates.size()));
        }

        private String artifactItem() {
            List<String> tags = List.of("groupId", "artifactId", "version", "classifier");
            StringBuilder item = new StringBuilder("<artifactItem>");
            for (int i = 0; i < coordinates.size(); i++) {
                item.append("<%s>%s</%1$s>".formatted(tags.get(i), coordinates.get(i)));
            }
            return item + "</artifactItem>\n";
        }
    }

    static JarList read(Path folder) throws IOException {
        List<Jar> jars = Files.readAllLines(AllKinds.RESOURCES.resolve("jars.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(Jar::parse)
                .toList();
        return new JarList(jars, folder);
    }

    /** The first jar of this artifact, or the one with this name. */
    Jar named(String name) {
        return jars.stream()
                .filter(jar -> jar.artifact().equals(name) || jar.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("jars.txt has no jar " + name));
    }

    Path file(Jar jar) {
        return folder.resolve(jar.name() + ".jar");
    }

    /** What the jar needs, and what those need in turn. Their own optional jars stay out. */
    List<Path> classPath(Jar jar, boolean withOptional) {
        Set<Path> files = new LinkedHashSet<>();
        for (String need : jar.needs()) {
            if (withOptional || !need.startsWith("?")) {
                Jar needed = named(need.replace("?", ""));
                files.add(file(needed));
                files.addAll(classPath(needed, false));
            }
        }
        return new ArrayList<>(files);
    }

    /** Has Maven fetch what the folder lacks of these jars and their class paths. */
    void fetch(List<Jar> wanted) throws IOException, InterruptedException {
        Set<Path> files = new LinkedHashSet<>();
        for (Jar jar : wanted) {
            files.add(file(jar));
            files.addAll(classPath(jar, true));
        }
        String items = jars.stream()
                .filter(jar -> files.contains(file(jar)) && !Files.exists(file(jar)))
                .map(Jar::artifactItem)
                .collect(Collectors.joining());
        if (!items.isEmpty()) {
            Path pom = Files.writeString(Files.createDirectories(folder).resolve("pom.xml"), POM.formatted(items));
            Outcome maven = Tools.finish(Tools.process("mvn", "-B", "-q", "-f", pom, "dependency:copy"));
            if (maven.exitCode() != 0) {
                throw new IOException("Maven could not fetch the jars:\n" + maven.out() + maven.err());
            }
        }
    }
}
