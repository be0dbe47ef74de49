package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the loops in a body to a match. A round is that match, with values for the loop's variables too. */
public final class Loops {
    /** Lists the matches of a loop's block, where the given match holds. */
    @FunctionalInterface
    public interface Source {
        List<Matcher.Hit> hits(Block loop, Match outer);
    }

    private record InAspect(Matcher matcher) implements Source {
        @Override
        public List<Matcher.Hit> hits(Block loop, Match outer) {
            return matcher.matches(loop, outer.declaration().target(), outer.bindings());
        }
    }

    private final Source source;

    /** For the bodies of aspects. */
    public Loops(Universe universe) {
        this(new InAspect(new Matcher(universe)));
    }

    public Loops(Source source) {
        this.source = source;
    }

    /** The rounds of a loop, in order, within a match or within a round of the loop around it. */
    public List<Match> rounds(Operation.Loop loop, Match outer) {
        List<Match> rounds = new ArrayList<>();
        for (Matcher.Hit hit : source.hits(loop.block(), outer)) {
            Match round = roundOf(hit, outer);
            if (UnknownArguments.inLoop(loop, round) == null) {
                rounds.add(round);
            }
        }
        return rounds;
    }

    /** A round that the loop at the site leaves out. */
    public record Skipped(Site loop, @Nullable Member member, UnknownArguments.Misuse misuse) {
        @Override
        public String toString() {
            return (member == null ? "a statement" : "the round for " + member) + ": " + misuse;
        }
    }

    /** Why the loops of the match's body leave out a round for this member; null if none does. */
    @Nullable
    String whySkipped(Member member, Match match) {
        for (Skipped round : skippedIn(match)) {
            if (round.member() != null && member.isSameDeclaration(round.member())) {
                return "the loop at " + round.loop().position() + " leaves it out: " + round.misuse();
            }
        }
        return null;
    }

    /** The rounds that the loops of the match's body leave out. */
    public List<Skipped> skippedIn(Match match) {
        List<Skipped> skipped = new ArrayList<>();
        for (Site site : match.rule().aspect().sites()) {
            if (site.declaration() == match.declaration().index() && site.operation() instanceof Operation.Loop loop) {
                for (Match outer : reaching(site, match)) {
                    for (Matcher.Hit hit : source.hits(loop.block(), outer)) {
                        UnknownArguments.Misuse misuse = UnknownArguments.inLoop(loop, roundOf(hit, outer));
                        if (misuse != null) {
                            skipped.add(new Skipped(site, hit.member(), misuse));
                        }
                    }
                }
            }
        }
        return skipped;
    }

    private static Match roundOf(Matcher.Hit hit, Match outer) {
        return new Match(outer.rule(), outer.target(), outer.member(), hit.bindings());
    }

    /** Each round in which a site of the match's body runs; the match alone if no loop is around the site. */
    public List<Match> reaching(Site site, Match match) {
        if (site.loop() == Site.NO_LOOP) {
            return List.of(match);
        }
        List<Match> rounds = new ArrayList<>();
        for (Site around : match.rule().aspect().sites()) {
            if (around.id() == site.loop() && around.operation() instanceof Operation.Loop loop) {
                for (Match outer : reaching(around, match)) {
                    rounds.addAll(rounds(loop, outer));
                }
            }
        }
        return rounds;
    }
}
