package io.morphweave.maven.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.Explanation;
import io.morphweave.weaver.Explanation.Format;
import io.morphweave.weaver.WeaveOptions;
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
public record ExplainStep(
        Layout layout,
        Selection selection,
        List<Path> dependencies,
        int release,
        boolean isOneOfMany,
        Reporter reporter) {

    /** Whatever is null takes its default. */
    public void run(@Nullable String why, @Nullable String formatName, @Nullable Path file)
            throws IOException, MojoFailureException {
        Format format = format(formatName, file);
        if (!Files.isDirectory(layout.classes())) {
            reporter.log().warn("No classes to explain - compile first, as with mvn compile morphweave:explain");
            return;
        }
        List<String> questions = why == null || why.isBlank() ? List.of() : List.of(why.strip());
        Explanation explanation;
        try {
            explanation = Explanation.of(options(), questions);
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
        if (file == null && format == Format.TEXT) {
            StringBuilder text = new StringBuilder();
            explanation.write(format, text);
            text.toString().lines().forEach(reporter.log()::info);
        } else {
            String name = "explain." + format.name().toLowerCase(Locale.ROOT);
            Path report = file == null ? layout.target().resolve("morphweave").resolve(name) : file;
            explanation.write(format, report);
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

    private WeaveOptions options() {
        return WeaveStep.optionsFor(layout, selection, dependencies)
                .release(release)
                .output(layout.classes())
                .build();
    }
}
