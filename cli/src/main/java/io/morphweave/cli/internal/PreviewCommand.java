package io.morphweave.cli.internal;

import io.morphweave.weaver.Preview;
import io.morphweave.weaver.WeaveOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "preview", description = "Prints a woven class as Java, and writes nothing.")
final class PreviewCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ClassPathOption classPath = new ClassPathOption();

    @Option(
            names = "--aspects",
            paramLabel = "PATH",
            required = true,
            converter = SearchPath.Parser.class,
            description = "Jars and class folders that hold the compiled aspects.")
    SearchPath aspects = SearchPath.EMPTY;

    @Option(
            names = "--class",
            paramLabel = "NAME",
            required = true,
            description = "The class to show, with its package. Those inside it are shown too.")
    String className = "";

    @Option(names = "--include", paramLabel = "GLOB", description = "As if only these classes were woven.")
    List<String> includes = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "GLOB", description = "As if these classes were not woven.")
    List<String> excludes = new ArrayList<>();

    @Option(names = "--only", paramLabel = "ASPECT", description = "Apply only this aspect.")
    List<String> only = new ArrayList<>();

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A jar or class folder. Several are merged.")
    List<Path> inputs = new ArrayList<>();

    PreviewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        WeaveOptions options = WeaveOptions.builder()
                .inputs(inputs)
                .aspectPath(aspects.entries())
                .classPath(classPath.entries())
                .output(inputs.get(0))
                .includes(includes)
                .excludes(excludes)
                .only(only)
                .dropsAspects(true)
                .build();
        Preview preview = Preview.of(options, className, new Vineflower());
        int exitCode = terminal.report(preview.diagnostics());
        preview.text().lines().forEach(terminal.out()::println);
        return exitCode;
    }
}
