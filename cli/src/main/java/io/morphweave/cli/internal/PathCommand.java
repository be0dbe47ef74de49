package io.morphweave.cli.internal;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "path", description = "Prints where a jar of morphweave is.")
final class PathCommand implements Callable<Integer> {
    /** Named, not linked: the command line calls nothing in the runtime. */
    private static final String RUNTIME_CLASS = "io.morphweave.runtime.internal.Context";

    private final Terminal terminal;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "JAR",
            description = {"'runtime': what woven code needs on its class path.", "'agent': the jar for -javaagent."})
    String jar = "";

    PathCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path path = switch (jar) {
            case "agent" -> agent();
            case "runtime" -> runtime();
            default ->
                throw new ParameterException(
                        spec.commandLine(), "Unknown JAR '" + jar + "'; expected 'agent' or 'runtime'");
        };
        terminal.out().println(path);
        return ExitCode.FINE;
    }

    static Path runtime() {
        try {
            return placeOf(Class.forName(RUNTIME_CLASS));
        } catch (ClassNotFoundException absent) {
            throw new IllegalStateException("morphweave-runtime.jar must lie beside morphweave.jar", absent);
        }
    }

    private static Path agent() {
        Path agent = placeOf(PathCommand.class).resolveSibling("morphweave-agent.jar");
        if (!Files.isRegularFile(agent)) {
            throw new IllegalStateException("morphweave-agent.jar must lie beside morphweave.jar");
        }
        return agent;
    }

    private static Path placeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
