package io.morphweave.lang.internal.contracts.flows;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.Span;

/** The code around a value that checks it and gives it back. */
record Wrapper(Snippet opening, Snippet closing) {
    Snippet around(String value) {
        return opening.plus(value).plus(closing);
    }

    /** With further code between this and the value. */
    Wrapper over(Snippet before, String after) {
        return new Wrapper(opening.plus(before), Snippet.of(after).plus(closing));
    }

    void wrap(Span value, Edits edits) {
        edits.wrap(value.start(), value.end(), Edits.Layer.STORE, opening, closing);
    }
}
