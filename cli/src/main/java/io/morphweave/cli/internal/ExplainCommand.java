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
import picocli.CommandLine.TypeConversionException;

@Command(name = "explain", description = "Lists what each declaration of the aspects matches, or says why it does not.")
final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    WeaveSelection selection = new WeaveSelection();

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

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        WeaveOptions.Builder options = selection.builder();
        if (output != null) {
            options.output(output);
        }
        Explanation explanation = Explanation.of(options.build(), why);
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
