package io.morphweave.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/**
 * Finds the JDK that maven-compiler-plugin uses, by that plugin's rules.
 *
 * @param tools the class path of this plugin
 * @param mayBeEarly whether the goal may run without maven-toolchains-plugin having had its turn
 */
public record JdkChoice(
        MavenSession session, ToolchainManager toolchains, List<Path> tools, boolean mayBeEarly, Log log) {
    private static final String TYPE = "jdk";
    private static final String TOOLCHAINS = "org.apache.maven.plugins:maven-toolchains-plugin";

    public Jdk of(Javac javac) throws IOException {
        Optional<String> program = javac.executable().isPresent()
                ? javac.executable().filter(name -> javac.forks())
                : toolchain(javac).map(toolchain -> toolchain.findTool("javac"));
        if (program.isEmpty()) {
            return Jdk.running();
        }
        Optional<Path> file = places(program.get(), javac.project())
                .filter(Files::isRegularFile)
                .findFirst();
        Optional<Jdk> jdk = file.isPresent() ? Jdk.of(file.get(), tools) : Optional.empty();
        if (jdk.isPresent()) {
            return jdk.get();
        }
        log.warn("The compiler " + program.get() + " is in no JDK's bin folder, so morphweave uses " + Jdk.running()
                + ". Name the JDK's own javac, or use a toolchain");
        return Jdk.running();
    }

    private Optional<Toolchain> toolchain(Javac javac) {
        return javac.toolchain()
                .flatMap(this::matching)
                .or(() -> Optional.ofNullable(toolchains.getToolchainFromBuildContext(TYPE, session)))
                .or(() -> mayBeEarly ? declared(javac.project()).flatMap(this::matching) : Optional.empty());
    }

    private Optional<Toolchain> matching(Map<String, String> requirements) {
        return toolchains.getToolchains(session, TYPE, requirements).stream().findFirst();
    }

    private static Optional<Map<String, String>> declared(MavenProject project) {
        return Stream.ofNullable(project.getPlugin(TOOLCHAINS))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .flatMap(execution -> Configuration.child(execution.getConfiguration(), "toolchains").stream())
                .flatMap(all -> Configuration.child(all, TYPE).stream())
                .map(Configuration::values)
                .findFirst();
    }

    /** A bare name is looked up as a shell does. */
    private static Stream<Path> places(String program, MavenProject project) {
        Stream<String> folders = Path.of(program).getParent() == null
                ? Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                : Stream.of("");
        return folders.map(folder -> project.getBasedir()
                        .toPath()
                        .resolve(folder.replace("\"", ""))
                        .resolve(program))
                .flatMap(place -> Stream.of(place, Path.of(place + ".exe")));
    }
}
