package io.morphweave.weaver.internal.prefilter;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.weaver.internal.bytecode.IntersectionSite;
import io.morphweave.weaver.internal.read.MarkerScan;
import io.morphweave.weaver.internal.rewrite.Undo;
import io.morphweave.weaver.internal.template.Markers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rules out, from constant pools alone, the classes that a set of aspects leaves as they are. It errs only towards
 * letting a class through. Thread-safe.
 */
public final class Prefilter {
    private static final byte[] HAS_USES = PoolScan.encode(Markers.SITES_ATTRIBUTE);
    private static final byte[] IS_WOVEN = PoolScan.encode(Undo.ATTRIBUTE);
    private static final byte[] LAMBDA_FACTORY = PoolScan.encode(IntersectionSite.FACTORY);

    private final Signs signs = new Signs();
    private final List<Needs> rules = new ArrayList<>();
    private final Lineages lineages;
    private final boolean admitsAll;
    private final boolean mayChangeLambdas;

    /** @param classBytes gives the class file with an internal name, or null if there is none */
    public Prefilter(List<Aspect> aspects, Function<String, byte @Nullable []> classBytes) {
        boolean someNeedsNothing = false;
        boolean adds = false;
        for (Aspect aspect : aspects) {
            for (Rule rule : aspect.rules()) {
                Needs needs = new Needs(rule, signs, classBytes);
                rules.add(needs);
                someNeedsNothing |= needs.own() == 0 && needs.inLineage() == 0;
                Declaration.Kind kind = rule.declaration().kind();
                adds |= kind == Declaration.Kind.ADD_METHOD || kind == Declaration.Kind.ADD_INTERFACE;
            }
        }
        this.admitsAll = someNeedsNothing;
        this.mayChangeLambdas = adds;
        this.lineages = new Lineages(signs, rules, classBytes);
    }

    /** False only if the weaver would neither change the class nor refuse it. */
    public boolean mayConcern(String name, byte[] bytes) {
        if (admitsAll) {
            return true;
        }
        try {
            PoolScan pool = new PoolScan(bytes);
            return mayMatch(name, bytes, pool)
                    || pool.holds(HAS_USES)
                    || pool.holds(IS_WOVEN)
                    || (mayChangeLambdas && pool.holds(LAMBDA_FACTORY) && MarkerScan.mayFind(bytes));
        } catch (RuntimeException damaged) {
            // The weaver names the damage, if it matters.
            return true;
        }
    }

    private boolean mayMatch(String name, byte[] bytes, PoolScan pool) {
        long own = signs.shownBy(name, pool);
        List<Needs> open = new ArrayList<>();
        for (Needs needs : rules) {
            if (includes(own, needs.own())) {
                if (includes(own, needs.inLineage())) {
                    return true;
                }
                open.add(needs);
            }
        }
        if (open.isEmpty()) {
            return false;
        }
        long lineage = lineages.of(name, bytes, pool);
        List<Needs> atSites = new ArrayList<>();
        for (Needs needs : open) {
            if (includes(lineage, needs.inLineage())) {
                return true;
            }
            if (needs.isAtSites()) {
                atSites.add(needs);
            }
        }
        return !atSites.isEmpty() && mayHaveSite(name, pool, lineage, atSites);
    }

    private boolean mayHaveSite(String name, PoolScan pool, long lineage, List<Needs> advice) {
        for (String owner : pool.owners()) {
            // The owner may extend this very class, whose file need not be what is being defined.
            long shown = owner.equals(name) ? lineage : lineage | lineages.of(owner);
            for (Needs needs : advice) {
                if (includes(shown, needs.inLineage())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean includes(long shown, long needed) {
        return (needed & ~shown) == 0;
    }
}
