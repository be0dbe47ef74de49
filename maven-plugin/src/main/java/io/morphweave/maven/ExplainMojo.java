package io.morphweave.maven;

import io.morphweave.maven.internal.Configuration;
import io.morphweave.maven.internal.Dependencies;
import io.morphweave.maven.internal.Dialect;
import io.morphweave.maven.internal.Execution;
import io.morphweave.maven.internal.ExplainStep;
import io.morphweave.maven.internal.JointWeave;
import io.morphweave.maven.internal.Layout;
import io.morphweave.maven.internal.Scope;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Lists what each declaration of the aspects matches in the main classes, or says why it does not match one member. */
@Mojo(
        name = "explain",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class ExplainMojo extends SelectingMojo {
    /** A member or class, such as {@code app.Cart.total}, to give each declaration's verdict on. */
    @Parameter(property = "morphweave.why")
    @Nullable
    String why;

    /** {@code text}, {@code json} or {@code html}. By default what the name of {@code outputFile} ends in, or text. */
    @Parameter(property = "morphweave.format")
    @Nullable
    String format;

    /** Where the report goes. By default text goes to the log, and the others to {@code target/morphweave}. */
    @Parameter(property = "morphweave.outputFile")
    @Nullable
    File outputFile;

    /** As for the goal {@code weave}. */
    @Parameter(property = "morphweave.weaveDependencies")
    List<String> weaveDependencies = new ArrayList<>();

    /** As for the goal {@code weave}. */
    @Parameter(property = "morphweave.release")
    @Nullable
    String release;

    @Override
    void run() throws IOException, DependencyResolutionRequiredException, MojoExecutionException, MojoFailureException {
        if (builds(Scope.MAIN)) {
            ExplainStep step = new ExplainStep(weave(), session.getProjects().size() > 1, reporter());
            step.run(why, format, outputFile == null ? null : outputFile.toPath());
        }
    }

    /** That of the POM's executions of {@code weave}, unless there is none or this goal is asked about another. */
    private JointWeave weave() throws IOException, DependencyResolutionRequiredException, MojoExecutionException {
        Executions executions = new Executions(this, "weave");
        Collection<WeavingMojo> weaves = executions.where(executions::isBound).values();
        List<Execution> wishes = weaves.isEmpty() || hasOwnSelection()
                ? List.of(new Execution(
                        selection(), Dependencies.named(weaveDependencies, project.getArtifacts()), false))
                : weaves.stream().map(WeavingMojo::wishes).toList();
        Dialect dialect = Dialect.toWeave(
                javac(Scope.MAIN), jdk(Scope.MAIN), release == null ? Executions.releaseOf(weaves) : release);
        return new JointWeave(Layout.of(project, Scope.MAIN), wishes, dialect);
    }

    /** Whether the command line or this goal's execution selects something, and not just the whole plugin's configuration. */
    private boolean hasOwnSelection() {
        Plugin declared = project.getPlugin(plugin.getPluginLookupKey());
        PluginExecution own = declared.getExecutionsAsMap().get(execution.getExecutionId());
        return Stream.of("includes", "excludes", "only", "weaveDependencies")
                .anyMatch(name -> session.getUserProperties().containsKey("morphweave." + name)
                        || (own != null
                                && !own.getGoals().contains("weave")
                                && !Configuration.child(own.getConfiguration(), name)
                                        .equals(Configuration.child(declared.getConfiguration(), name))));
    }
}
