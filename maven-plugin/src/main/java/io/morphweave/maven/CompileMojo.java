package io.morphweave.maven;

import io.morphweave.maven.internal.Scope;
import java.io.IOException;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the main {@code .mj} files. It runs before javac, so that Java sources can use their classes. */
@Mojo(
        name = "compile",
        defaultPhase = LifecyclePhase.PROCESS_RESOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class CompileMojo extends SourceMojo {

    @Override
    void run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        if (builds(Scope.MAIN)) {
            step(Scope.MAIN).run(tool());
        }
    }
}
