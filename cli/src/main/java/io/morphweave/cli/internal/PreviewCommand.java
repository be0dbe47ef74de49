package io.morphweave.cli.internal;

import io.morphweave.weaver.Preview;
import io.morphweave.weaver.WeaveOptions;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "preview", description = "Prints a woven class as Java, and writes nothing.")
final class PreviewCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    WeaveSelection selection = new WeaveSelection();

    @Option(
            names = "--class",
            paramLabel = "NAME",
            required = true,
            description = "The class to show, with its package. Those inside it are shown too.")
    String className = "";

    PreviewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        WeaveOptions options = selection.builder().dropsAspects(true).build();
        Preview preview = Preview.of(options, className, new Vineflower());
        int exitCode = terminal.report(preview.diagnostics());
        preview.text().lines().forEach(terminal.out()::println);
        return exitCode;
    }
}
