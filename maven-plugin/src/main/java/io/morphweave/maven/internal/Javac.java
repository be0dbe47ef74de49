package io.morphweave.maven.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * How maven-compiler-plugin is set up to compile one scope.
 *
 * @param commandLine the properties given with {@code -D}
 * @param isPhase whether a name is that of a phase. Any other, such as {@code none}, turns an execution off.
 */
public record Javac(MavenProject project, Properties commandLine, Scope scope, Predicate<String> isPhase) {
    private static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";

    Optional<String> encoding() {
        return setting("encoding", "encoding").or(() -> property("project.build.sourceEncoding"));
    }

    Optional<String> release() {
        List<String> arguments = arguments();
        return scoped("release", "testRelease")
                .or(() -> arguments.stream()
                        .dropWhile(word -> !word.equals("--release"))
                        .skip(1)
                        .findFirst());
    }

    Optional<String> target() {
        return scoped("target", "testTarget");
    }

    boolean enablesPreview() {
        return isOn("enablePreview") || arguments().contains("--enable-preview");
    }

    /** If there is one, that plugin ignores toolchains, even where it does not fork. */
    Optional<String> executable() {
        return setting("executable");
    }

    boolean forks() {
        return isOn("fork");
    }

    /** What is required of the toolchain, if the plugin asks for one of its own. */
    Optional<Map<String, String>> toolchain() {
        return element("jdkToolchain").map(Configuration::values);
    }

    private List<String> arguments() {
        Optional<String> single = (scope == Scope.TEST ? text("testCompilerArgument") : Optional.<String>empty())
                .or(() -> text("compilerArgument"));
        Stream<String> listed = element("compilerArgs").stream()
                .flatMap(list -> Stream.concat(Stream.of(list), Stream.of(list.getChildren())))
                .flatMap(argument -> Configuration.given(argument.getValue()).stream());
        return Stream.concat(single.stream(), listed)
                .flatMap(Pattern.compile("[\\s,=]+")::splitAsStream)
                .toList();
    }

    private Optional<String> scoped(String name, String nameForTests) {
        return scope == Scope.MAIN ? setting(name) : setting(nameForTests).or(() -> setting(name));
    }

    private boolean isOn(String name) {
        return setting(name).map(Boolean::parseBoolean).orElse(false);
    }

    private Optional<String> setting(String name) {
        return setting(name, "maven.compiler." + name);
    }

    private Optional<String> setting(String element, String property) {
        return text(element).or(() -> property(property));
    }

    private Optional<String> property(String name) {
        return Configuration.given(
                commandLine.getProperty(name, project.getProperties().getProperty(name)));
    }

    private Optional<String> text(String name) {
        return element(name).flatMap(element -> Configuration.given(element.getValue()));
    }

    private Optional<Xpp3Dom> element(String name) {
        Plugin plugin = project.getPlugin(COMPILER);
        return plugin == null
                ? Optional.empty()
                : execution(plugin)
                        .flatMap(execution -> Configuration.child(execution.getConfiguration(), name))
                        .or(() -> Configuration.child(plugin.getConfiguration(), name));
    }

    /** The default one, unless another has taken its place, as is usual beside Kotlin. */
    private Optional<PluginExecution> execution(Plugin plugin) {
        String usual = "default-" + scope.compilerGoal();
        return plugin.getExecutions().stream()
                .filter(execution ->
                        execution.getId().equals(usual) || execution.getGoals().contains(scope.compilerGoal()))
                .filter(execution -> execution.getPhase() == null || isPhase.test(execution.getPhase()))
                .min(Comparator.comparing(execution -> !execution.getId().equals(usual)));
    }
}
