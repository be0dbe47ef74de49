package io.morphweave.lang.internal.source;

import io.morphweave.typesystem.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A source file as plain Java, with the way back to the offsets of the source. */
public final class LoweredText {
    /** A stretch of the lowered text: a copy of the source from its origin on, or generated. */
    private record Piece(int start, int length, int origin, int sourceEnd, boolean isGenerated) {}

    private final SourceFile file;
    private final String text;
    private final List<Piece> pieces;
    private final List<Piece> copies;

    private LoweredText(SourceFile file, String text, List<Piece> pieces, List<Piece> copies) {
        this.file = file;
        this.text = text;
        this.pieces = pieces;
        this.copies = copies;
    }

    public SourceFile file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** All of a generated fragment maps to its origin. */
    public int toSource(int lowered) {
        Piece piece = lastAtOrBefore(pieces, lowered, Piece::start);
        if (piece == null) {
            return 0;
        }
        return piece.isGenerated()
                ? piece.origin()
                : piece.origin() + Math.min(lowered - piece.start(), piece.length());
    }

    /** The source offset after a lowered character. For a generated one, that is the end of what it replaces. */
    public int toSourceEnd(int lowered) {
        Piece piece = lastAtOrBefore(pieces, lowered, Piece::start);
        return piece != null && piece.isGenerated() ? piece.sourceEnd() : toSource(lowered) + 1;
    }

    /** An offset in a replaced range maps to the end of the copied text before it. */
    public int toLowered(int source) {
        Piece piece = lastAtOrBefore(copies, source, Piece::origin);
        return piece == null ? 0 : piece.start() + Math.min(source - piece.origin(), piece.length());
    }

    public boolean isGenerated(int lowered) {
        Piece piece = lastAtOrBefore(pieces, lowered, Piece::start);
        return piece != null && piece.isGenerated();
    }

    public Position position(int lowered) {
        return file.position(toSource(lowered));
    }

    private static @Nullable Piece lastAtOrBefore(List<Piece> sorted, int offset, ToIntFunction<Piece> key) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (key.applyAsInt(sorted.get(middle)) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? null : sorted.get(low - 1);
    }

    /** Assembles a lowered text from left to right. */
    static final class Builder {
        private final SourceFile file;
        private final StringBuilder text = new StringBuilder();
        private final List<Piece> pieces = new ArrayList<>();
        private final List<Piece> copies = new ArrayList<>();

        Builder(SourceFile file) {
            this.file = file;
        }

        /** What is quoted away from its place loses its comments and line breaks, but not its length. */
        void keep(int start, int end, boolean isQuoted) {
            if (start < end) {
                Piece piece = new Piece(text.length(), end - start, start, end, false);
                pieces.add(piece);
                if (isQuoted) {
                    text.append(file.oneLine(start, end));
                } else {
                    copies.add(piece);
                    text.append(file.text(), start, end);
                }
            }
        }

        void keepLineBreaks(int start, int end) {
            for (int at = start; at < end; at++) {
                if (SourceFile.isLineBreak(file.text().charAt(at))) {
                    keep(at, at + 1, false);
                }
            }
        }

        void generate(Fragment fragment, int sourceEnd) {
            if (!fragment.text().isEmpty()) {
                pieces.add(new Piece(text.length(), fragment.text().length(), fragment.origin(), sourceEnd, true));
                text.append(fragment.text());
            }
        }

        LoweredText build() {
            return new LoweredText(file, text.toString(), List.copyOf(pieces), List.copyOf(copies));
        }
    }
}
