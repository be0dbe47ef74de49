package io.morphweave.maven;

import io.morphweave.maven.internal.Javac;
import io.morphweave.maven.internal.Jdk;
import io.morphweave.maven.internal.JdkChoice;
import io.morphweave.maven.internal.Reporter;
import io.morphweave.maven.internal.Scope;
import io.morphweave.typesystem.DiagnosticException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.DefaultLifecycles;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/** What all goals share: when they do nothing, and how they fail. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class MorphweaveMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    PluginDescriptor plugin;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Inject
    MavenPluginManager plugins;

    @Inject
    DefaultLifecycles lifecycles;

    @Inject
    ToolchainManager toolchains;

    /** Whether the goal does nothing. */
    @Parameter(property = "morphweave.skip", defaultValue = "false")
    boolean skip;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        try {
            run();
        } catch (DiagnosticException refusal) {
            reporter().report(List.of(refusal.diagnostic()));
        } catch (IOException e) {
            throw new MojoExecutionException("cannot read or write a file: " + e, e);
        } catch (DependencyResolutionRequiredException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    abstract void run()
            throws IOException, DependencyResolutionRequiredException, MojoExecutionException, MojoFailureException;

    /** Whether javac runs on this scope. Where it does not, the classes are left as they are. */
    boolean builds(Scope scope) {
        String name = scope == Scope.MAIN ? "maven.main.skip" : "maven.test.skip";
        boolean isSkipped = Boolean.parseBoolean(
                commandLine().getProperty(name, project.getProperties().getProperty(name)));
        return !isSkipped && !project.getPackaging().equals("pom");
    }

    /** Whether the goal is named on the command line. */
    boolean isRunByHand() {
        return execution.getSource() == MojoExecution.Source.CLI;
    }

    boolean isPhase(String name) {
        return lifecycles.get(name) != null;
    }

    Javac javac(Scope scope) {
        return new Javac(project, commandLine(), scope, this::isPhase);
    }

    Jdk jdk(Scope scope) throws IOException {
        List<Path> tools = plugin.getArtifacts().stream()
                .map(artifact -> artifact.getFile().toPath())
                .toList();
        boolean mayBeEarly = isRunByHand() || "validate".equals(execution.getLifecyclePhase());
        return new JdkChoice(session, toolchains, tools, mayBeEarly, getLog()).of(javac(scope));
    }

    Properties commandLine() {
        Properties properties = new Properties();
        properties.putAll(session.getSystemProperties());
        properties.putAll(session.getUserProperties());
        return properties;
    }

    Reporter reporter() {
        List<File> roots = Stream.of(
                        project.getCompileSourceRoots(),
                        project.getTestCompileSourceRoots(),
                        List.of("src/main/morphweave", "src/test/morphweave"))
                .flatMap(List::stream)
                .map(root -> new File(root).isAbsolute() ? new File(root) : new File(project.getBasedir(), root))
                .toList();
        return new Reporter(getLog(), roots);
    }

    /** Names the JDK and the build of morphweave at work. A snapshot changes under one version, so dates count. */
    String tool() throws IOException {
        StringBuilder name = new StringBuilder(Runtime.version() + " " + plugin.getId());
        for (Artifact artifact : plugin.getArtifacts()) {
            if (artifact.isSnapshot()) {
                name.append(' ')
                        .append(Files.getLastModifiedTime(artifact.getFile().toPath()));
            }
        }
        return name.toString();
    }
}
