package io.morphweave.cli.internal;

import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Compiles, weaves and runs a program, and passes on its exit code.",
        customSynopsis =
                "morphweave run [-cp PATH] [--encoding NAME] [--release N]%n         [--enable-preview] --main CLASS"
                        + " SOURCE... [-- ARG...]")
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    SourceOptions options = new SourceOptions();

    @Option(names = "--main", paramLabel = "CLASS", required = true, description = "The class whose main method runs.")
    String mainClass = "";

    /** The sources, and after them the program's arguments: picocli drops the {@code --} between the two. */
    @Parameters(paramLabel = "SOURCE", arity = "1..*", description = SourceBuild.SOURCE_HELP)
    List<String> operands = new ArrayList<>();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> arguments = programArguments();
        List<Path> sources = operands.stream()
                .limit(operands.size() - arguments.size())
                .map(this::source)
                .toList();
        if (sources.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "Missing required parameter: 'SOURCE'");
        }
        CompileOptions request = options.of(sources);
        try (TemporaryProgram program = TemporaryProgram.create()) {
            int exitCode = new SourceBuild(terminal, request).compileInto(program.folder(), true);
            if (exitCode != ExitCode.FINE) {
                return exitCode;
            }
            List<Path> entries = new ArrayList<>(List.of(program.folder(), PathCommand.runtime()));
            entries.addAll(request.classPath());
            requireMainClass(entries);
            terminal.flush();
            return program.run(
                    new SearchPath(entries.stream().map(Path::toString).toList()),
                    request.enablePreview(),
                    mainClass,
                    arguments);
        }
    }

    private List<String> programArguments() {
        List<String> typed = spec.commandLine().getParseResult().originalArgs();
        int separator = typed.indexOf("--");
        return separator < 0 ? List.of() : typed.subList(separator + 1, typed.size());
    }

    private Path source(String operand) {
        try {
            return Path.of(operand);
        } catch (InvalidPathException invalid) {
            throw new ParameterException(spec.commandLine(), "Invalid SOURCE: " + invalid.getMessage(), invalid);
        }
    }

    private void requireMainClass(List<Path> entries) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : entries) {
            urls.add(entry.toUri().toURL());
        }
        try (URLClassLoader finder = new URLClassLoader(urls.toArray(URL[]::new), null)) {
            if (finder.findResource(mainClass.replace('.', '/') + ".class") == null) {
                String message = "the main class " + mainClass + " is neither in the sources nor on the class path";
                throw new DiagnosticException(Diagnostic.error(Code.BAD_INPUT, null, message)
                        .withFix("give --main the name of a class with its package, such as com.acme.Main"));
            }
        }
    }
}
