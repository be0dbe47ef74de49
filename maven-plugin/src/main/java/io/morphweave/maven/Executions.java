package io.morphweave.maven;

import io.morphweave.maven.internal.Configuration;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.Mojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginContainerException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The executions of a weaving goal that the POM declares, as another goal or execution sees them. */
final class Executions {
    private final MorphweaveMojo asker;
    private final MojoDescriptor goal;

    Executions(MorphweaveMojo asker, String goal) {
        this.asker = asker;
        this.goal = asker.plugin.getMojo(goal);
    }

    /** Whether some phase runs the goal for this execution. */
    boolean isBound(PluginExecution declared) {
        return declared.getGoals().contains(goal.getGoal()) && asker.isPhase(phaseOf(declared));
    }

    String phaseOf(PluginExecution declared) {
        return Objects.requireNonNullElse(declared.getPhase(), goal.getPhase());
    }

    /** Those that pass the test and are not skipped, by id. Their parameters are set, and they are not to be run. */
    Map<String, WeavingMojo> where(Predicate<PluginExecution> test) throws MojoExecutionException {
        Plugin plugin = asker.project.getPlugin(asker.plugin.getPluginLookupKey());
        Map<String, WeavingMojo> mojos = new TreeMap<>();
        for (PluginExecution declared : plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
            WeavingMojo mojo = test.test(declared) ? configured(declared) : null;
            if (mojo != null && !mojo.skip) {
                mojos.put(declared.getId(), mojo);
            }
        }
        return mojos;
    }

    /** Maven sets the parameters, so that properties and lists mean what they will when the execution runs. */
    private WeavingMojo configured(PluginExecution declared) throws MojoExecutionException {
        Xpp3Dom configuration = new Xpp3Dom("configuration");
        for (PlexusConfiguration parameter : goal.getMojoConfiguration().getChildren()) {
            Xpp3Dom fallback = new Xpp3Dom(parameter.getName());
            fallback.setValue(parameter.getValue(null));
            Optional.ofNullable(parameter.getAttribute("default-value", null))
                    .ifPresent(value -> fallback.setAttribute("default-value", value));
            configuration.addChild(Configuration.child(declared.getConfiguration(), parameter.getName())
                    .map(given -> Xpp3Dom.mergeXpp3Dom(new Xpp3Dom(given), fallback, true))
                    .orElse(fallback));
        }
        MojoExecution execution = new MojoExecution(goal, declared.getId());
        execution.setConfiguration(configuration);
        try {
            Mojo mojo = asker.plugins.getConfiguredMojo(Mojo.class, asker.session, execution);
            asker.plugins.releaseMojo(mojo, execution);
            return (WeavingMojo) mojo;
        } catch (PluginConfigurationException | PluginContainerException e) {
            throw new MojoExecutionException(
                    "cannot read the execution " + declared.getId() + ": " + e.getMessage(), e);
        }
    }

    /** The one release that the executions name, if any does. */
    static @Nullable String releaseOf(Collection<WeavingMojo> mojos) {
        List<String> named = mojos.stream()
                .flatMap(mojo -> Stream.ofNullable(mojo.release))
                .distinct()
                .toList();
        if (named.size() > 1) {
            throw new DiagnosticException(Diagnostic.error(
                            Code.BAD_INPUT,
                            null,
                            "the executions weave the same classes for the releases " + String.join(" and ", named))
                    .withFix("give them one release"));
        }
        return named.isEmpty() ? null : named.get(0);
    }
}
