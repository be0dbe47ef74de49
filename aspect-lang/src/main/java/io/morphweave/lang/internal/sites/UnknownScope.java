package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;

/** {@code once(a, e)} where {@code a} is no scope. Unless the method is Java's, that is the one error to report. */
final class UnknownScope implements Rewrite {
    private final Findings findings;
    private final Place place;
    private final Span word;
    private final Span scope;
    private final int comma;
    private final boolean isFree;
    private boolean isRejected;

    UnknownScope(Findings findings, Place place, Span word, Span scope, int comma, boolean isFree) {
        this.comma = comma;
        this.findings = findings;
        this.place = place;
        this.word = word;
        this.scope = scope;
        this.isFree = isFree;
    }

    @Override
    public void observe(Round round) {
        if (!isRejected && (isFree || round.evidence(place).isUnresolved(word))) {
            isRejected = true;
            findings.reject(Diagnostic.error(
                            Code.SYNTAX, place.position(scope), scope.oneLineIn(place.file()) + " is not a scope")
                    .withFix("write aspect, class, member, instance or instance | member"));
        }
    }

    /** Leaves a call that has the type of the second argument. */
    @Override
    public void lower(Edits edits) {
        if (isRejected) {
            edits.replace(word.start(), comma + 1, "java.util.Objects.requireNonNull(");
        }
    }
}
