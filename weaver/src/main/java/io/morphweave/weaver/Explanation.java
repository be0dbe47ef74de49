package io.morphweave.weaver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.proof.Proofs;
import io.morphweave.weaver.internal.driver.AspectChoice;
import io.morphweave.weaver.internal.driver.Job;
import io.morphweave.weaver.internal.explain.Census;
import io.morphweave.weaver.internal.explain.Report;
import io.morphweave.weaver.internal.explain.render.HtmlReport;
import io.morphweave.weaver.internal.explain.render.JsonReport;
import io.morphweave.weaver.internal.explain.render.TextReport;
import io.morphweave.weaver.internal.io.Archives;
import io.morphweave.weaver.internal.io.Failures;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a weave would do: what each declaration matches, and why it does not match something else. */
public final class Explanation {
    /** The forms of an explanation. All but the text are ASCII. */
    public enum Format {
        TEXT,
        JSON,
        HTML;

        /** The format that a user calls {@code text}, {@code json} or {@code html}. */
        public static Optional<Format> named(String name) {
            return Stream.of(values())
                    .filter(format -> format.name().equalsIgnoreCase(name))
                    .findFirst();
        }

        /** The format that the file's name ends in, or else text. */
        public static Format of(Path file) {
            String name = file.toString();
            return named(name.substring(name.lastIndexOf('.') + 1)).orElse(TEXT);
        }
    }

    private final Report report;

    private Explanation(Report report) {
        this.report = report;
    }

    /**
     * Weaves in memory, and writes no class. The options' output is only kept from being read as an input. An input
     * that was woven before counts as it was compiled.
     *
     * @param why classes and members, such as {@code app.Cart.total}, to give each declaration's verdict on
     * @throws DiagnosticException if an input can't be read, the aspects disagree, or a name is unknown ({@code no-match})
     */
    public static Explanation of(WeaveOptions options, List<String> why) {
        try (Archives archives = new Archives()) {
            Opened opened = Opened.of(options, archives);
            List<Aspect> aspects = opened.aspects();
            List<Diagnostic> diagnostics = new ArrayList<>(Proofs.checkTogether(aspects));
            for (Diagnostic diagnostic : diagnostics) {
                // Aspects that disagree have no plan.
                if (diagnostic.isError()) {
                    throw new DiagnosticException(diagnostic);
                }
            }
            if (aspects.isEmpty()) {
                diagnostics.add(AspectChoice.noneOn(options.aspectPath()));
            }
            Job job = opened.job(true);
            return new Explanation(new Census(job, aspects).take(why, diagnostics));
        }
    }

    /** The errors and warnings of the weave. */
    public List<Diagnostic> diagnostics() {
        return report.diagnostics();
    }

    /**
     * Writes the file in UTF-8, and makes its folder.
     *
     * @throws DiagnosticException if it can't be written
     */
    public void write(Format format, Path file) {
        if (file.toString().matches(".*\\.(jar|war|class)")) {
            // The same -o on a line that was copied from a weave would overwrite the program.
            throw new DiagnosticException(Code.BAD_OUTPUT, "cannot write a report to " + file + ", a name for code");
        }
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try (Writer out = Files.newBufferedWriter(file)) {
                write(format, out);
            }
        } catch (IOException e) {
            throw Failures.unwritable(file, e);
        }
    }

    public void write(Format format, Appendable out) throws IOException {
        switch (format) {
            case TEXT -> new TextReport(out).write(report);
            case JSON -> JsonReport.write(report, out);
            case HTML -> HtmlReport.write(report, out);
        }
    }
}
