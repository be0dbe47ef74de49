package io.morphweave.cli.internal;

import io.morphweave.weaver.Explanation;
import io.morphweave.weaver.WeaveOptions;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(name = "explain", description = "Lists what each declaration of the aspects matches, or says why it does not.")
final class ExplainCommand implements Callable<Integer> {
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
            names = "--why",
            paramLabel = "NAME",
            description = "Say how each declaration stands to this member or class, such as app.Cart.total.")
    List<String> why = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "text|json|html",
            converter = FormatParser.class,
            description = "By default, what the name of FILE ends in, or else text.")
    Explanation.@Nullable Format format;

    @Option(
            names = "-o",
            paramLabel = "FILE",
            converter = OutputParser.class,
            description = "Write the report there, and not to standard output.")
    @Nullable
    Path output;

    @Option(names = "--include", paramLabel = "GLOB", description = "As for weave: only these classes are targets.")
    List<String> includes = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "GLOB", description = "These classes are no targets.")
    List<String> excludes = new ArrayList<>();

    @Option(names = "--only", paramLabel = "ASPECT", description = "Explain only this aspect.")
    List<String> only = new ArrayList<>();

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A jar or class folder, woven or not.")
    List<Path> inputs = new ArrayList<>();

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        WeaveOptions options = WeaveOptions.builder()
                .inputs(inputs)
                .aspectPath(aspects.entries())
                .classPath(classPath.entries())
                .output(output == null ? inputs.get(0) : output)
                .includes(includes)
                .excludes(excludes)
                .only(only)
                .build();
        Explanation explanation = Explanation.of(options, why);
        if (output == null) {
            Writer out = new BufferedWriter(terminal.out());
            explanation.write(format == null ? Explanation.Format.TEXT : format, out);
            out.flush();
        } else {
            explanation.write(format == null ? Explanation.Format.of(output) : format, output);
        }
        return terminal.report(explanation.diagnostics());
    }

    static final class FormatParser implements ITypeConverter<Explanation.Format> {
        @Override
        public Explanation.Format convert(String name) {
            return Explanation.Format.named(name)
                    .orElseThrow(() -> new TypeConversionException("'" + name + "' is not text, json or html"));
        }
    }
}
