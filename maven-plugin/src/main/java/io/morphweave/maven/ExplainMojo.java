package io.morphweave.maven;

import io.morphweave.maven.internal.Dependencies;
import io.morphweave.maven.internal.Dialect;
import io.morphweave.maven.internal.ExplainStep;
import io.morphweave.maven.internal.Layout;
import io.morphweave.maven.internal.Scope;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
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
    void run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        if (builds(Scope.MAIN)) {
            ExplainStep step = new ExplainStep(
                    Layout.of(project, Scope.MAIN),
                    selection(),
                    Dependencies.named(weaveDependencies, project.getArtifacts()),
                    Dialect.releaseToWeave(project, commandLine(), Scope.MAIN, release),
                    session.getProjects().size() > 1,
                    reporter());
            step.run(why, format, outputFile == null ? null : outputFile.toPath());
        }
    }
}
