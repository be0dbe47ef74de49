package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.stubs.Stub;
import io.morphweave.lang.internal.stubs.Stubs;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A site whose one operation needs no lookup: {@code proceed}, a constant, a comparison, a filter. */
final class IntrinsicSite extends StubSite {
    /** Decides from a round what the code means; null leaves it to Java for now. */
    interface Meaning {
        @Nullable
        Candidate in(Round round);
    }

    private final Meaning meaning;
    private final BiConsumer<IntrinsicSite, Edits> lowering;
    private @Nullable Candidate candidate;
    private @Nullable Stub stub;

    IntrinsicSite(
            int number,
            Place place,
            Span span,
            String selector,
            Meaning meaning,
            BiConsumer<IntrinsicSite, Edits> lowering) {
        super(number, place, span, Member.Kind.METHOD, selector);
        this.meaning = meaning;
        this.lowering = lowering;
    }

    @Override
    public void observe(Round round) {
        Candidate found = candidate == null ? meaning.in(round) : null;
        if (found != null) {
            candidate = found;
            stub = Objects.requireNonNullElseGet(
                    round.stubs().of(shape, ClassType.OBJECT, List.of(found)), () -> Stubs.empty(shape));
        }
    }

    @Override
    public void lower(Edits edits) {
        if (stub != null) {
            lowering.accept(this, edits);
        }
    }

    @Override
    @Nullable
    Stub stub() {
        return stub;
    }

    @Override
    @Nullable
    Diagnostic failure(Round round) {
        return stub != null && stub.operations().isEmpty()
                ? Explanations.unnameable(place.position(span), span.in(place.file()))
                : null;
    }

    @Override
    Diagnostic inapplicable(String argumentTypes) {
        TypeList expected =
                new TypeList(Objects.requireNonNull(candidate).signature().parameters());
        return Diagnostic.error(
                Code.JAVA,
                place.position(span),
                span.in(place.file()) + " takes (" + expected + "), not (" + argumentTypes + ")");
    }
}
