package io.morphweave.maven.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The JDK whose javac compiles a scope. The compiler and the weaver see the classes and previews of the JDK that they
 * run on, so they run on this one. If it is too old for them, Maven's own stands in with the API of that release.
 *
 * @param version such as {@code 25.0.1}
 * @param tools the class path of the plugin
 */
public record Jdk(Path home, String version, List<Path> tools) {
    private static final int OLDEST_HOST = 17;
    private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"?(?:1\\.)?(\\d[^\"\\s]*)");

    /** The one that runs Maven. */
    static Jdk running() {
        return new Jdk(
                Path.of(System.getProperty("java.home")), Runtime.version().toString(), List.of());
    }

    /** The JDK that has this program in its {@code bin} folder, if any does. */
    static Optional<Jdk> of(Path javac, List<Path> tools) throws IOException {
        Path bin = javac.toRealPath().getParent();
        Path home = bin == null ? null : bin.getParent();
        if (home == null || !Files.isRegularFile(home.resolve("release"))) {
            return Optional.empty();
        }
        if (Files.isSameFile(home, running().home())) {
            return Optional.of(running());
        }
        Matcher version = VERSION.matcher(Files.readString(home.resolve("release"), StandardCharsets.ISO_8859_1));
        return version.find() ? Optional.of(new Jdk(home, version.group(1), tools)) : Optional.empty();
    }

    int feature() {
        return Integer.parseInt(version.replaceFirst("\\D.*", ""));
    }

    /** Its release, if that must be named because another JDK stands in. */
    Optional<Integer> impliedRelease() {
        return canHost() ? Optional.empty() : Optional.of(feature());
    }

    int newestRelease() {
        return canHost() ? feature() : Runtime.version().feature();
    }

    /** @param release zero for its own */
    boolean hasPreviewsOf(int release) {
        return canHost() && (release == 0 || release == feature());
    }

    <R> R run(Task<R> task) throws IOException {
        return canHost() && !equals(running()) ? Fork.run(task, home, tools) : task.run();
    }

    private boolean canHost() {
        return feature() >= OLDEST_HOST;
    }

    @Override
    public String toString() {
        return "JDK " + version + " in " + home;
    }
}
