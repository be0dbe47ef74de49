package io.morphweave.maven.internal;

import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** How sources are read and for which Java they are compiled. Null leaves a choice to the compiler. */
public record Dialect(@Nullable Charset encoding, @Nullable Integer release) {
    private static final int OLDEST = 8;
    private static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";

    /**
     * Takes what is not given from where maven-compiler-plugin takes it, so that both compilers agree.
     *
     * @param commandLine the properties given with {@code -D}
     */
    public static Dialect of(
            MavenProject project,
            Properties commandLine,
            Scope scope,
            @Nullable String encoding,
            @Nullable String release) {
        Javac javac = new Javac(project, commandLine, scope);
        List<String> releases = scope == Scope.MAIN
                ? List.of("release", "target")
                : List.of("testRelease", "release", "testTarget", "target");
        Optional<String> charset = given(encoding)
                .or(() -> javac.setting("encoding", "encoding"))
                .or(() -> javac.property("project.build.sourceEncoding"));
        Optional<String> version = given(release).or(() -> javac.first(releases));
        return new Dialect(
                charset.map(Dialect::charset).orElse(null),
                version.map(Dialect::number).orElse(null));
    }

    /**
     * The release to weave for, or zero for none. A mere {@code target} is none, as javac then compiles against the
     * running JDK. Another JDK may have run javac, so this is the nearest release that the running one describes.
     *
     * @param release the plugin's own parameter, which counts if the compiler plugin has none
     */
    public static int releaseToWeave(
            MavenProject project, Properties commandLine, Scope scope, @Nullable String release) {
        return new Javac(project, commandLine, scope)
                .first(scope == Scope.MAIN ? List.of("release") : List.of("testRelease", "release"))
                .or(() -> given(release))
                .map(version -> Math.max(
                        OLDEST, Math.min(number(version), Runtime.version().feature())))
                .orElse(0);
    }

    CompileOptions applyTo(CompileOptions options) {
        CompileOptions encoded = encoding == null ? options : options.withEncoding(encoding);
        return release == null ? encoded : encoded.withRelease(release);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new DiagnosticException(Code.BAD_INPUT, "the encoding '" + name + "' is not one that Java knows");
        }
    }

    private static int number(String release) {
        try {
            return Integer.parseInt(release.startsWith("1.") ? release.substring(2) : release);
        } catch (NumberFormatException notOne) {
            throw new DiagnosticException(
                    Code.BAD_INPUT, "the release '" + release + "' is not a Java version such as 17");
        }
    }

    /** Maven leaves a reference to an unset property as it is written. */
    private static Optional<String> given(@Nullable String value) {
        return Optional.ofNullable(value).map(String::strip).filter(text -> !text.isEmpty() && !text.startsWith("${"));
    }

    private record Javac(MavenProject project, Properties commandLine, Scope scope) {
        Optional<String> first(List<String> elements) {
            return elements.stream()
                    .flatMap(name -> setting(name, "maven.compiler." + name).stream())
                    .findFirst();
        }

        Optional<String> setting(String element, String property) {
            Plugin plugin = project.getPlugin(COMPILER);
            if (plugin == null) {
                return property(property);
            }
            PluginExecution execution = plugin.getExecutionsAsMap().get("default-" + scope.compilerGoal());
            return child(execution == null ? null : execution.getConfiguration(), element)
                    .or(() -> child(plugin.getConfiguration(), element))
                    .or(() -> property(property));
        }

        Optional<String> property(String name) {
            return given(commandLine.getProperty(name, project.getProperties().getProperty(name)));
        }

        private static Optional<String> child(@Nullable Object configuration, String element) {
            Xpp3Dom child = configuration instanceof Xpp3Dom dom ? dom.getChild(element) : null;
            return given(child == null ? null : child.getValue());
        }
    }
}
