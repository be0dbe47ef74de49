package io.morphweave.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Proves aspects safe for every program. Writes nothing.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    SourceOptions options = new SourceOptions();

    @Option(names = "--verbose", description = "List the checks of contracts that are kept and removed.")
    boolean verbose;

    @Parameters(paramLabel = "SOURCE", arity = "1..*", description = SourceBuild.SOURCE_HELP)
    List<Path> sources = new ArrayList<>();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return new SourceBuild(terminal, options.of(sources)).check(verbose);
    }
}
