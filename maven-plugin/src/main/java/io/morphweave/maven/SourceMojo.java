package io.morphweave.maven;

import io.morphweave.maven.internal.CompileStep;
import io.morphweave.maven.internal.Dialect;
import io.morphweave.maven.internal.Layout;
import io.morphweave.maven.internal.Scope;
import java.io.IOException;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that reads sources. */
abstract class SourceMojo extends MorphweaveMojo {
    /** The encoding of the sources. By default that of maven-compiler-plugin, else UTF-8. */
    @Parameter(property = "morphweave.encoding")
    @Nullable
    String encoding;

    /** The Java release to compile for. By default the release or target of maven-compiler-plugin. */
    @Parameter(property = "morphweave.release")
    @Nullable
    String release;

    CompileStep step(Scope scope) throws IOException, DependencyResolutionRequiredException {
        return new CompileStep(
                Layout.of(project, scope), Dialect.toCompile(javac(scope), jdk(scope), encoding, release), reporter());
    }
}
