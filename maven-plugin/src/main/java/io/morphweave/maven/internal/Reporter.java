package io.morphweave.maven.internal;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Logs diagnostics with positions as javac's appear under Maven, {@code File.mj:[12,5]}, which IDEs turn into links. */
public record Reporter(Log log, List<File> sourceRoots) {
    /** Logs them all, and fails the build if one is an error. */
    public void report(List<Diagnostic> diagnostics) throws MojoFailureException {
        for (Diagnostic diagnostic : diagnostics) {
            Consumer<String> out = diagnostic.isError() ? log::error : log::warn;
            lines(diagnostic).forEach(out);
        }
        List<Diagnostic> errors =
                diagnostics.stream().filter(Diagnostic::isError).toList();
        if (!errors.isEmpty()) {
            // The end of the log is all that many read, so it repeats where the errors are.
            throw new MojoFailureException(count(errors.size(), "error", "errors")
                    + errors.stream()
                            .map(error -> System.lineSeparator() + headline(error))
                            .collect(Collectors.joining()));
        }
    }

    static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    List<String> lines(Diagnostic diagnostic) {
        List<String> lines = new ArrayList<>(List.of(headline(diagnostic)));
        Position position = diagnostic.position();
        if (position != null && !position.sourceLine().isBlank()) {
            String source = position.sourceLine();
            String before = source.substring(0, Math.max(0, Math.min(position.column() - 1, source.length())));
            lines.add("    " + source);
            lines.add("    " + before.replaceAll("[^\t]", " ") + "^");
        }
        diagnostic.notes().forEach(note -> lines.addAll(labelled("  note: ", note)));
        String fix = diagnostic.fix();
        if (fix != null) {
            lines.addAll(labelled("  fix: ", fix));
        }
        return lines;
    }

    private String headline(Diagnostic diagnostic) {
        Position position = diagnostic.position();
        return (position == null ? "" : place(position)) + (diagnostic.isError() ? "error[" : "warning[")
                + diagnostic.code().label() + "]: " + diagnostic.message();
    }

    private String place(Position position) {
        if (position.column() > 0) {
            return position.file() + ":[" + position.line() + "," + position.column() + "] ";
        }
        // A class file names its source by package only, and a link needs the whole path.
        String file = sourceRoots.stream()
                .map(root -> new File(root, position.file()))
                .filter(File::isFile)
                .map(File::getPath)
                .findFirst()
                .orElse(position.file());
        return file + (position.line() > 0 ? ":[" + position.line() + "] " : ": ");
    }

    private static List<String> labelled(String label, String text) {
        return (label + text.indent(label.length()).strip())
                .lines()
                .map(String::stripTrailing)
                .toList();
    }
}
