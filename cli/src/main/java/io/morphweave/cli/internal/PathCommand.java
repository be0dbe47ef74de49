package io.morphweave.cli.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "path", description = "Prints where a jar of morphweave is.")
final class PathCommand implements Callable<Integer> {
    /** Named, not linked: the command line calls nothing in the runtime. */
    private static final String RUNTIME_CLASS = "io.morphweave.runtime.internal.Context";

    private static final String ASPECTS_JAR = "morphweave-aspects.jar";

    private final Terminal terminal;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "JAR",
            description = {
                "'runtime': what woven code needs on its class path.",
                "'agent': the jar for -javaagent.",
                "'aspects': the standard aspects."
            })
    String jar = "";

    PathCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path path = switch (jar) {
            case "agent" -> agent();
            case "runtime" -> runtime();
            case "aspects" -> aspects();
            default ->
                throw new ParameterException(
                        spec.commandLine(), "Unknown JAR '" + jar + "'; expected 'agent', 'aspects' or 'runtime'");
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

    /** In a checkout the jar stays in its own module, which is built after this one. */
    private static Path aspects() {
        Path own = placeOf(PathCommand.class);
        return Stream.of(ASPECTS_JAR, "../../aspects/target/lib/" + ASPECTS_JAR)
                .map(place -> own.resolveSibling(place).normalize())
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new DiagnosticException(Diagnostic.error(
                                Code.BAD_INPUT, null, ASPECTS_JAR + " is neither beside " + own + " nor built")
                        .withFix("in a checkout, run mvn -Dquick -DskipTests package; else unpack the zip again")));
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
