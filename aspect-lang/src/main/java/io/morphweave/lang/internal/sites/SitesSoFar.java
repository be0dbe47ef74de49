package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Loop;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * What the rounds have shown of the sites in morphing classes. An instance skips a member for its {@code once}, or for
 * a skipped member that it uses, and the code that is compiled against the instance must not see that member.
 */
final class SitesSoFar {
    private final IdentityHashMap<StubSite, List<Operation>> latest = new IdentityHashMap<>();
    private final Set<StubSite> passingOnlyNull = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The {@code for} members of a morphing class, with their sites as this round or an earlier one resolved them. */
    Aspect addTo(Aspect members, List<StubSite> all, Round round) {
        List<Site> sites = new ArrayList<>();
        IdentityHashMap<Block, Integer> loops = new IdentityHashMap<>();
        for (StubSite site : all) {
            Template body = site.place.template();
            if (body == null || !body.rule().aspect().name().equals(members.name())) {
                continue;
            }
            Operation seen = site.operation(round);
            if (seen != null) {
                UnknownReceivers receiver = UnknownReceivers.of(site, round);
                Operation write = receiver == null ? null : receiver.write();
                latest.put(site, write == null ? List.of(seen) : List.of(seen, write));
                if (receiver != null && receiver.passesOnlyNull()) {
                    passingOnlyNull.add(site);
                }
            }
            Loop around = body.loop();
            Integer loop = around == null ? Integer.valueOf(Site.NO_LOOP) : loops.get(around.block());
            if (loop == null) {
                continue;
            }
            for (Operation operation : latest.getOrDefault(site, List.of())) {
                if (operation instanceof Operation.Loop opened) {
                    loops.put(opened.block(), sites.size());
                }
                sites.add(new Site(
                        sites.size(),
                        body.rule().declaration().index(),
                        operation,
                        site.place.position(site.span),
                        loop,
                        passingOnlyNull.contains(site)));
            }
        }
        return new Aspect(members.name(), members.sourceFile(), members.blocks(), sites);
    }
}
