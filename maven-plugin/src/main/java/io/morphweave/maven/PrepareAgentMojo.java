package io.morphweave.maven;

import io.morphweave.maven.internal.AgentArgument;
import java.nio.file.Path;
import java.util.Properties;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Adds the agent to the JVM arguments of the tests, so that classes are woven as they load. */
@Mojo(name = "prepare-agent", defaultPhase = LifecyclePhase.INITIALIZE, threadSafe = true)
public final class PrepareAgentMojo extends SelectingMojo {
    private final RepositorySystem repositories;

    /** The property that gets the argument, after those that it holds already. */
    @Parameter(property = "morphweave.propertyName", defaultValue = "argLine")
    String propertyName = "argLine";

    @Inject
    public PrepareAgentMojo(RepositorySystem repositories) {
        this.repositories = repositories;
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        // Even when the goal is skipped, a reference to the property must not reach the JVM as it is written.
        project.getProperties().putIfAbsent(propertyName, "");
        super.execute();
    }

    @Override
    void run() throws MojoExecutionException {
        if (project.getPackaging().equals("pom")) {
            return;
        }
        Properties properties = project.getProperties();
        String arguments = new AgentArgument(agentJar(), selection()).addTo(properties.getProperty(propertyName, ""));
        properties.setProperty(propertyName, arguments);
        getLog().info(propertyName + " set to " + arguments);
        if (session.getUserProperties().containsKey(propertyName)) {
            getLog().warn("-D" + propertyName + " on the command line hides this value, so the agent may not start");
        }
    }

    private Path agentJar() throws MojoExecutionException {
        DefaultArtifact agent =
                new DefaultArtifact(plugin.getGroupId(), "morphweave-weaver", "agent", "jar", plugin.getVersion());
        ArtifactRequest request = new ArtifactRequest(agent, project.getRemotePluginRepositories(), null);
        try {
            return repositories
                    .resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException e) {
            throw new MojoExecutionException("cannot find the agent " + agent, e);
        }
    }
}
