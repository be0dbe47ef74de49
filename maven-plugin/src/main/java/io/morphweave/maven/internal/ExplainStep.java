package io.morphweave.maven.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.Explanation.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.maven.plugin.MojoFailureException;
import org.jspecify.annotations.Nullable;

/**
 * Explains the weave of one scope's classes, whether that has happened yet or not.
 *
 * @param isOneOfMany whether the build has other modules, so that what is asked about may be in one of those
 */
public record ExplainStep(JointWeave weave, boolean isOneOfMany, Reporter reporter) {

    /** Whatever is null takes its default. */
    public void run(@Nullable String why, @Nullable String formatName, @Nullable Path file)
            throws IOException, MojoFailureException {
        Layout layout = weave.layout();
        Format format = format(formatName, file);
        if (!Files.isDirectory(layout.classes())) {
            reporter.log().warn("No classes to explain - compile first, as with mvn compile morphweave:explain");
            return;
        }
        List<String> questions = why == null || why.isBlank() ? List.of() : List.of(why.strip());
        String name = "explain." + format.name().toLowerCase(Locale.ROOT);
        Path report = file != null || format == Format.TEXT
                ? file
                : layout.target().resolve("morphweave").resolve(name);
        ExplainTask.Result explanation;
        try {
            explanation =
                    weave.dialect().jdk().run(new ExplainTask(weave.into(layout.classes()), questions, format, report));
        } catch (DiagnosticException refusal) {
            if (!isOneOfMany || refusal.diagnostic().code() != Code.NO_MATCH) {
                throw refusal;
            }
            Diagnostic unknown = refusal.diagnostic();
            reporter.log()
                    .info("Not in this module: " + unknown.message()
                            + (unknown.fix() == null ? "" : "; " + unknown.fix()));
            return;
        }
        explanation.report().lines().forEach(reporter.log()::info);
        if (report != null) {
            reporter.log().info("Wrote " + report);
        }
        reporter.report(explanation.diagnostics());
    }

    private static Format format(@Nullable String name, @Nullable Path file) {
        if (name == null || name.isBlank()) {
            return file == null ? Format.TEXT : Format.of(file);
        }
        return Format.named(name.strip())
                .orElseThrow(() ->
                        new DiagnosticException(Code.BAD_INPUT, "the format " + name + " is not text, json or html"));
    }
}
