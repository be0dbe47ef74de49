package io.morphweave.maven;

import io.morphweave.maven.internal.Scope;
import java.io.IOException;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Proves the main aspects safe for every program. Writes nothing. */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.VALIDATE,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class CheckMojo extends SourceMojo {

    @Override
    void run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        if (builds(Scope.MAIN)) {
            step(Scope.MAIN).check();
        }
    }
}
