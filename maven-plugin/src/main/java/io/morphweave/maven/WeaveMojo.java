package io.morphweave.maven;

import io.morphweave.maven.internal.Dependencies;
import io.morphweave.maven.internal.Scope;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Weaves the main classes with the aspects of the module and of its dependencies. */
@Mojo(
        name = "weave",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class WeaveMojo extends WeavingMojo {
    /** Dependencies, as {@code groupId:artifactId}, whose classes are woven too and put among those of the module. */
    @Parameter(property = "morphweave.weaveDependencies")
    List<String> weaveDependencies = new ArrayList<>();

    @Override
    void run() throws IOException, DependencyResolutionRequiredException, MojoExecutionException, MojoFailureException {
        weave(Scope.MAIN);
    }

    @Override
    List<Path> dependencies() {
        return Dependencies.named(weaveDependencies, project.getArtifacts());
    }
}
