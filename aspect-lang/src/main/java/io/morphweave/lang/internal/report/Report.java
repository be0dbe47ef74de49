package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The diagnostics of a compilation. A position gets one error: the first, from the earliest phase. */
public final class Report {
    private static final Comparator<Position> IN_ORDER = Comparator.comparing(Position::file)
            .thenComparingInt(Position::line)
            .thenComparingInt(Position::column);

    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final Set<Position> faulty = new HashSet<>();

    private final List<SourceFile> files;

    public Report(List<SourceFile> files) {
        this.files = files;
    }

    public void addAll(List<Diagnostic> more) {
        for (Diagnostic diagnostic : more) {
            Position position = diagnostic.position();
            if (!diagnostic.isError() || position == null || faulty.add(position)) {
                diagnostics.add(Lookalikes.explain(UserWords.withoutInstanceNames(diagnostic), files));
            }
        }
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    public List<Diagnostic> sorted() {
        return diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::position, Comparator.nullsFirst(IN_ORDER)))
                .toList();
    }
}
