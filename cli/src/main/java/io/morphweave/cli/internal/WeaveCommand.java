package io.morphweave.cli.internal;

import io.morphweave.weaver.WeaveOptions;
import io.morphweave.weaver.WeaveResult;
import io.morphweave.weaver.Weaver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "weave", description = "Weaves compiled aspects into jars and class folders.")
final class WeaveCommand implements Callable<Integer> {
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
            names = "-o",
            paramLabel = "OUT",
            required = true,
            converter = OutputParser.class,
            description = "The result: a jar if the name ends in .jar or .war, else a folder.")
    Path output = Path.of("");

    @Option(
            names = "--include",
            paramLabel = "GLOB",
            description = "Weave only these classes: com.acme.* is one package, com.acme.** all below it.")
    List<String> includes = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "GLOB", description = "Do not weave these classes.")
    List<String> excludes = new ArrayList<>();

    @Option(names = "--only", paramLabel = "ASPECT", description = "Apply only this aspect.")
    List<String> only = new ArrayList<>();

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A jar or class folder. Several are merged.")
    List<Path> inputs = new ArrayList<>();

    WeaveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        WeaveResult result = weave();
        int exitCode = terminal.report(result.diagnostics());
        if (exitCode == ExitCode.FINE) {
            terminal.out().println(summary(result));
        }
        return exitCode;
    }

    private WeaveResult weave() {
        try (ProgressLine progress = new ProgressLine(terminal)) {
            return Weaver.weave(WeaveOptions.builder()
                    .inputs(inputs)
                    .aspectPath(aspects.entries())
                    .classPath(classPath.entries())
                    .output(output)
                    .includes(includes)
                    .excludes(excludes)
                    .only(only)
                    .progress(progress::update)
                    .build());
        }
    }

    private static String summary(WeaveResult result) {
        return count(result.classesRead(), "class", "classes") + " read, "
                + result.classesChanged() + " changed, "
                + count(result.membersAdded(), "member", "members") + " added, "
                + count(result.methodsAdvised(), "method", "methods")
                + (result.sitesAdvised() == 0 ? "" : " and " + count(result.sitesAdvised(), "site", "sites"))
                + " advised";
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
