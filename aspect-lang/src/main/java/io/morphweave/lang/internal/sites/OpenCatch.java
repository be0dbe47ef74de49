package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.source.Edits;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A catch of checked exceptions that only an open throws clause can throw. Java calls it
 * unreachable, but some matched method may well declare them.
 */
final class OpenCatch implements Rewrite {
    private final Place place;
    private final int blockStart;
    private final List<Span> types;
    private final List<Span> rethrown;
    private final Function<Round, List<String>> openPacks;
    private final Set<Span> unreachable = new LinkedHashSet<>();
    private List<String> standIns = List.of();

    /**
     * @param blockStart the offset after the try block's brace
     * @param rethrown the operand of each {@code throw} of the clause's parameter
     * @param openPacks the stand-ins of the packs that the try block throws
     */
    OpenCatch(
            Place place,
            int blockStart,
            List<Span> types,
            List<Span> rethrown,
            Function<Round, List<String>> openPacks) {
        this.place = place;
        this.blockStart = blockStart;
        this.types = types;
        this.rethrown = rethrown;
        this.openPacks = openPacks;
    }

    @Override
    public void settle(Round round) {
        for (Span type : types) {
            if (round.evidence(place).isUnreachableCatch(type)) {
                standIns = openPacks.apply(round);
                if (!standIns.isEmpty()) {
                    unreachable.add(type);
                }
            }
        }
    }

    @Override
    public void lower(Edits edits) {
        for (Span type : unreachable) {
            edits.close(blockStart, " if (false) throw (" + type.oneLineIn(place.file()) + ") null;");
        }
        if (unreachable.size() == types.size() && standIns.size() == 1) {
            // What was caught can only have come from the pack, so it may be thrown as the pack.
            String cast = "(" + standIns.get(0).replace('/', '.') + ") (java.lang.Throwable) ";
            rethrown.forEach(operand -> edits.open(operand.start(), cast));
        }
    }
}
