package io.morphweave.maven;

import io.morphweave.maven.internal.Dialect;
import io.morphweave.maven.internal.Execution;
import io.morphweave.maven.internal.JointWeave;
import io.morphweave.maven.internal.Layout;
import io.morphweave.maven.internal.Scope;
import io.morphweave.maven.internal.WeaveStep;
import io.morphweave.maven.internal.WovenExecutions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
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

    /** The jars and folders that are woven besides the classes of the scope. */
    abstract List<Path> dependencies();

    Execution wishes() {
        return new Execution(selection(), dependencies(), warnUnmatched);
    }

    /** Weaves for this execution, for those of its phase, and for those that the classes have been through. */
    void weave(Scope scope)
            throws IOException, DependencyResolutionRequiredException, MojoExecutionException, MojoFailureException {
        if (!builds(scope)) {
            return;
        }
        Layout layout = Layout.of(project, scope);
        WovenExecutions record = new WovenExecutions(layout);
        List<String> earlier = record.read();
        Map<String, WeavingMojo> all = others(earlier);
        all.put(execution.getExecutionId(), this);
        for (String id : earlier) {
            if (!all.containsKey(id)) {
                getLog().info("The execution " + id + " is no longer part of the build, so what it wove is undone");
            }
        }
        Dialect dialect = Dialect.toWeave(javac(scope), jdk(scope), Executions.releaseOf(all.values()));
        List<Execution> wishes = all.values().stream().map(WeavingMojo::wishes).toList();
        new WeaveStep(new JointWeave(layout, wishes, dialect), reporter()).run(tool());
        record.write(all.keySet());
    }

    private Map<String, WeavingMojo> others(List<String> earlier) throws MojoExecutionException {
        Executions executions = new Executions(this, execution.getGoal());
        return executions.where(other -> isRunByHand()
                ? earlier.contains(other.getId())
                : executions.isBound(other)
                        && (earlier.contains(other.getId())
                                || executions.phaseOf(other).equals(execution.getLifecyclePhase())));
    }
}
