package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.sites.Findings;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has been inserted into one file so far. A later round may refine an insertion, but takes none back. */
final class Insertions {
    /** What an insertion does to its range. */
    enum Kind {
        VALUE,
        CALL,
        ELEMENTS,
        VARIABLE,
        FUNCTION
    }

    private record Key(Kind kind, Span span) {}

    private static final class Slot implements Rewrite {
        private Rewrite latest;

        Slot(Rewrite first) {
            this.latest = first;
        }

        @Override
        public void lower(Edits edits) {
            latest.lower(edits);
        }
    }

    private final SourceFile file;
    private final Findings findings;
    private final Map<Key, Slot> slots = new HashMap<>();

    Insertions(SourceFile file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    int count() {
        return slots.size();
    }

    boolean has(Kind kind, Span span) {
        return slots.containsKey(new Key(kind, span));
    }

    void put(Kind kind, Span span, Rewrite rewrite) {
        Slot slot = slots.get(new Key(kind, span));
        if (slot == null) {
            slot = new Slot(rewrite);
            slots.put(new Key(kind, span), slot);
            findings.add(file, slot);
        }
        slot.latest = rewrite;
    }

    void cast(Span span, @Nullable CastText cast) {
        if (cast != null) {
            put(
                    Kind.VALUE,
                    span,
                    edits -> edits.wrap(span.start(), span.end(), Edits.Layer.CAST, cast.opening(), cast.closing()));
        }
    }
}
