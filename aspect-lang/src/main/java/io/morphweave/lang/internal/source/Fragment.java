package io.morphweave.lang.internal.source;

import org.jspecify.annotations.Nullable;

/** Generated text, and the source offset at which a problem in it is reported. */
public record Fragment(String text, int origin, Snippet.@Nullable Quotation quotation) {
    public Fragment {
        if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
            throw new IllegalArgumentException("generated text would shift line numbers: " + text);
        }
    }

    public Fragment(String text, int origin) {
        this(text, origin, null);
    }
}
