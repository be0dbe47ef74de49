package io.morphweave.maven;

import io.morphweave.maven.internal.Scope;
import java.io.IOException;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the {@code .mj} files of the tests, before javac compiles the others. */
@Mojo(
        name = "test-compile",
        defaultPhase = LifecyclePhase.PROCESS_TEST_RESOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class TestCompileMojo extends SourceMojo {

    @Override
    void run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        if (builds(Scope.TEST)) {
            step(Scope.TEST).run(tool());
        }
    }
}
