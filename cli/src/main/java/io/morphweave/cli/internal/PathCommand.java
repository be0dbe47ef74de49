package io.morphweave.cli.internal;

import java.net.URISyntaxException;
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

    @Parameters(paramLabel = "JAR", description = "'runtime': what woven code needs on its class path.")
    String jar = "";

    PathCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!jar.equals("runtime")) {
            throw new ParameterException(spec.commandLine(), "Unknown JAR '" + jar + "'; expected 'runtime'");
        }
        terminal.out().println(runtime());
        return ExitCode.FINE;
    }

    static Path runtime() {
        try {
            return Path.of(Class.forName(RUNTIME_CLASS)
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (ClassNotFoundException | URISyntaxException absent) {
            throw new IllegalStateException("morphweave-runtime.jar must lie beside morphweave.jar", absent);
        }
    }
}
