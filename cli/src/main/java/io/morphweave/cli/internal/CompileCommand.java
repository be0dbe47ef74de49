package io.morphweave.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compile",
        description = "Compiles sources, and weaves them with their own aspects and those on the class path.")
final class CompileCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    SourceOptions options = new SourceOptions();

    @Option(
            names = "-d",
            paramLabel = "DIR",
            required = true,
            converter = OutputParser.class,
            description = "The folder to add the class files to.")
    Path folder = Path.of("");

    @Option(names = "--no-weave", description = "Leave the weaving to a later 'weave'.")
    boolean noWeave;

    @Parameters(paramLabel = "SOURCE", arity = "1..*", description = SourceBuild.SOURCE_HELP)
    List<Path> sources = new ArrayList<>();

    CompileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return new SourceBuild(terminal, options.of(sources)).compileInto(folder, !noWeave);
    }
}
