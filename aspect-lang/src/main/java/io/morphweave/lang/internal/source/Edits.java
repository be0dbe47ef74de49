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

    private record Edit(Kind kind, int start, int end, int sequence, List<Fragment> fragments) {}

    private static final Comparator<Edit> ORDER = Comparator.comparingInt(Edit::start)
            .thenComparing(Edit::kind)
            .thenComparingInt(edit -> -edit.end())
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

    public void replace(int start, int end, List<Fragment> fragments) {
        add(start == end ? Kind.OPEN : Kind.REPLACE, start, end, fragments);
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
        add(Kind.OPEN, offset, offset, List.of(new Fragment(text, offset)));
    }

    /** Inserts the end of a wrapper, inside those that were closed here before. */
    public void close(int offset, String text) {
        add(Kind.CLOSE, offset, offset, List.of(new Fragment(text, Math.max(0, offset - 1))));
    }

    public LoweredText apply() {
        List<Edit> sorted = new ArrayList<>(edits);
        sorted.sort(ORDER);
        LoweredText.Builder out = new LoweredText.Builder(file);
        int done = 0;
        for (Edit edit : sorted) {
            if (edit.start() >= done) {
                out.keep(done, edit.start());
                edit.fragments().forEach(fragment -> out.generate(respelt.getOrDefault(fragment, fragment)));
                out.keepLineBreaks(edit.start(), edit.end());
                done = edit.end();
            } else if (edit.end() > done) {
                throw new IllegalStateException("edits overlap at " + file.position(edit.start()));
            }
        }
        out.keep(done, file.text().length());
        return out.build();
    }

    private void add(Kind kind, int start, int end, List<Fragment> fragments) {
        Objects.checkFromToIndex(start, end, file.text().length());
        edits.add(new Edit(kind, start, end, edits.size(), List.copyOf(fragments)));
    }
}
