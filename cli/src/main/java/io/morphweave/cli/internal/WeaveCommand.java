package io.morphweave.cli.internal;

import io.morphweave.weaver.WeaveResult;
import io.morphweave.weaver.Weaver;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "weave", description = "Weaves compiled aspects into jars and class folders.")
final class WeaveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    WeaveSelection selection = new WeaveSelection();

    @Option(
            names = "-o",
            paramLabel = "OUT",
            required = true,
            converter = OutputParser.class,
            description = "The result: a jar if the name ends in .jar or .war, else a folder.")
    Path output = Path.of("");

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
            return Weaver.weave(selection
                    .builder()
                    .output(output)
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
