package io.morphweave.maven;

import io.morphweave.maven.internal.Dialect;
import io.morphweave.maven.internal.Layout;
import io.morphweave.maven.internal.Scope;
import io.morphweave.maven.internal.WeaveStep;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that weaves class files. */
abstract class WeavingMojo extends SelectingMojo {
    /** Whether to warn of an aspect of this module that matches nothing in it. A library of aspects turns this off. */
    @Parameter(property = "morphweave.warnUnmatched", defaultValue = "true")
    boolean warnUnmatched;

    /** The Java release to weave for, unless maven-compiler-plugin has a release. */
    @Parameter(property = "morphweave.release")
    @Nullable
    String release;

    WeaveStep step(Scope scope, List<Path> dependencies) throws DependencyResolutionRequiredException {
        return new WeaveStep(
                Layout.of(project, scope),
                selection(),
                dependencies,
                Dialect.releaseToWeave(project, commandLine(), scope, release),
                warnUnmatched,
                reporter());
    }
}
