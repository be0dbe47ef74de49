package io.morphweave.lang.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Changes to a source file, all in its own offsets. They never add or remove a line break, so the
 * lowered text has the source's line numbers.
 */
public final class Edits {
    /** The order of edits that start at one offset. */
    private enum Kind {
        CLOSE,
        OPEN,
        REPLACE
    }

    /** The order of the wrappers of one range, from the outside in. */
    public enum Layer {
        /** By the check of what an assignment stores, which may be more than its right side. */
        STORE,
        /** By the construct that the expression is a part of. */
        OPERAND,
        /** By the check of a contract. */
        CHECK,
        /** By a cast from {@code dyn}. */
        CAST,
        /** By what the expression itself becomes. */
        OWN
    }

    /** @param depth among the insertions at one offset, greater is further in */
    private record Edit(Kind kind, int start, int end, long depth, int sequence, List<Fragment> fragments) {
        /** Of the insertions at the range's ends, only the wrappers of its own expressions are. */
        boolean isInside(Snippet.Quotation range) {
            boolean isBefore = kind != Kind.REPLACE && start == range.start() && (kind == Kind.CLOSE || isOuter(range));
            boolean isAfter = kind != Kind.REPLACE && end == range.end() && (kind == Kind.OPEN || isOuter(range));
            return range.start() <= start && end <= range.end() && !isBefore && !isAfter;
        }

        private boolean isOuter(Snippet.Quotation range) {
            return depth < depthOf(range.start(), range.end(), Layer.OPERAND);
        }
    }

    private static final long OUTERMOST = Long.MIN_VALUE / 2;

    private static final Comparator<Edit> ORDER = Comparator.comparingInt(Edit::start)
            .thenComparing(Edit::kind)
            .thenComparingInt(edit -> -edit.end())
            .thenComparingLong(edit -> edit.kind() == Kind.OPEN ? edit.depth() : -edit.depth())
            .thenComparingInt(edit -> edit.kind() == Kind.OPEN ? edit.sequence() : -edit.sequence());

    private final SourceFile file;
    private final List<Edit> edits = new ArrayList<>();
    private final Map<Fragment, Fragment> respelt = new HashMap<>();

    public Edits(SourceFile file) {
        this.file = file;
    }

    public Edits copy() {
        Edits copy = new Edits(file);
        copy.edits.addAll(edits);
        copy.respelt.putAll(respelt);
        return copy;
    }

    /**
     * Replaces a range, whose line breaks then follow the text. Edits inside the range are void; of
     * two for the same range, the later counts.
     */
    public void replace(int start, int end, String text) {
        replace(start, end, List.of(new Fragment(text, start)));
    }

    public void replace(int start, int end, Snippet code) {
        replace(start, end, code.fragments(start));
    }

    public void replace(int start, int end, List<Fragment> fragments) {
        add(start == end ? Kind.OPEN : Kind.REPLACE, start, end, OUTERMOST, fragments);
    }

    /** Replaces one token, also where another edit has copied it. */
    public void respell(int start, int end, String text) {
        replace(start, end, text);
        respelt.put(new Fragment(file.text().substring(start, end), start), new Fragment(text, start));
    }

    /** The token as it has been respelt so far. */
    public String spellingOf(int start, String token) {
        Fragment written = new Fragment(token, start);
        return respelt.getOrDefault(written, written).text();
    }

    /** Inserts the start of a wrapper, inside those that were opened here before. */
    public void open(int offset, String text) {
        add(Kind.OPEN, offset, offset, OUTERMOST, List.of(new Fragment(text, offset)));
    }

    public void open(int offset, Snippet code) {
        replace(offset, offset, code);
    }

    /** Inserts the end of a wrapper, inside those that were closed here before. */
    public void close(int offset, String text) {
        add(Kind.CLOSE, offset, offset, OUTERMOST, List.of(new Fragment(text, Math.max(0, offset - 1))));
    }

    public void close(int offset, Snippet code) {
        add(Kind.CLOSE, offset, offset, OUTERMOST, code.fragments(Math.max(0, offset - 1)));
    }

    /**
     * Puts text around an expression. Wrappers nest by their ranges, in whichever order they are added, and lie inside
     * those of {@link #open} and {@link #close}.
     */
    public void wrap(int start, int end, Layer layer, String opening, String closing) {
        wrap(start, end, layer, Snippet.of(opening), Snippet.of(closing));
    }

    public void wrap(int start, int end, Layer layer, Snippet opening, Snippet closing) {
        long depth = depthOf(start, end, layer);
        add(Kind.OPEN, start, start, depth, opening.fragments(start));
        add(Kind.CLOSE, end, end, depth, closing.fragments(Math.max(0, end - 1)));
    }

    @SuppressWarnings("EnumOrdinal") // The layers are declared from the outside in.
    private static long depthOf(int start, int end, Layer layer) {
        return (long) (start - end) * Layer.values().length + layer.ordinal() - Layer.OPERAND.ordinal();
    }

    /** Inserts text that belongs to the word at the offset, inside all wrappers. */
    public void prefix(int offset, String text) {
        add(Kind.OPEN, offset, offset, Long.MAX_VALUE, List.of(new Fragment(text, offset)));
    }

    public LoweredText apply() {
        LoweredText.Builder out = new LoweredText.Builder(file);
        write(edits, 0, file.text().length(), false, out);
        return out.build();
    }

    private void write(List<Edit> chosen, int start, int end, boolean isQuoted, LoweredText.Builder out) {
        int done = start;
        for (Edit edit : chosen.stream().sorted(ORDER).toList()) {
            if (edit.start() >= done) {
                out.keep(done, edit.start(), isQuoted);
                for (Fragment fragment : edit.fragments()) {
                    out.generate(respelt.getOrDefault(fragment, fragment), edit.end());
                    if (fragment.quotation() != null) {
                        quote(fragment.quotation(), edit, out);
                    }
                }
                if (!isQuoted) {
                    out.keepLineBreaks(edit.start(), edit.end());
                }
                done = edit.end();
            } else if (edit.end() > done) {
                throw new IllegalStateException("edits overlap at " + file.position(edit.start()));
            }
        }
        out.keep(done, end, isQuoted);
    }

    private void quote(Snippet.Quotation range, Edit holder, LoweredText.Builder out) {
        Edits inside = new Edits(file);
        edits.stream()
                .filter(edit -> edit.sequence() != holder.sequence() && edit.isInside(range))
                .forEach(inside.edits::add);
        range.prefixes().forEach(inside::prefix);
        write(inside.edits, range.start(), range.end(), true, out);
    }

    private void add(Kind kind, int start, int end, long depth, List<Fragment> fragments) {
        Objects.checkFromToIndex(start, end, file.text().length());
        edits.add(new Edit(kind, start, end, depth, edits.size(), List.copyOf(fragments)));
    }
}
