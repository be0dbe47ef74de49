package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;

/** A range of a source file; the end is exclusive. */
record Span(int start, int end) {
    String in(SourceFile file) {
        return file.text().substring(start, end);
    }

    void replace(Edits edits, String text) {
        edits.replace(start, end, text);
    }
}
