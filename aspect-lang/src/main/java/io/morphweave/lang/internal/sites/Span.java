package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;

/** A range of a source file; the end is exclusive. */
public record Span(int start, int end) {
    String in(SourceFile file) {
        return file.text().substring(start, end);
    }

    /** The text as it can be copied into generated code, which has no line breaks. */
    public String oneLineIn(SourceFile file) {
        return in(file).replaceAll("(?s)/\\*.*?\\*/|//[^\\r\\n]*|\\R", " ");
    }

    /** What lies between this and a later span. */
    public Span upTo(Span later) {
        return new Span(/* start= */ end, /* end= */ later.start);
    }

    public void replace(Edits edits, String text) {
        edits.replace(start, end, text);
    }
}
