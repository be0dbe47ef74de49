package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.driver.Globs;
import io.morphweave.weaver.internal.rewrite.Undo;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Which classes have the members that a domain's aspects add. A parent loader's class has only those of the parent's
 * aspects, and an excluded class only those that a build gave it.
 */
final class Reach {
    private final Domain domain;
    private final Globs globs;
    private final Map<String, Set<String>> received = new ConcurrentHashMap<>();

    Reach(Domain domain, Globs globs) {
        this.domain = domain;
        this.globs = globs;
    }

    /** A class that missed some aspects still counts, if they add nothing to it or to what it inherits. */
    boolean isWoven(String name, Universe universe) {
        Set<String> aspects = receivedBy(name);
        if (aspects.isEmpty() || aspects.containsAll(domain.aspectNames())) {
            return !aspects.isEmpty();
        }
        Planner planner = new Planner(
                universe, domain.aspects(), other -> !receivedBy(other).isEmpty());
        for (ClassType type : universe.supertypes(ClassType.of(name))) {
            Set<String> got = receivedBy(type.name());
            ClassDef definition = got.isEmpty() ? null : universe.find(type.name());
            if (definition != null && !got.containsAll(planner.plan(definition).adders())) {
                return false;
            }
        }
        return true;
    }

    private Set<String> receivedBy(String name) {
        Set<String> known = received.get(name);
        if (known != null) {
            return known;
        }
        Domain owner = Exempt.byName(name) ? null : domain.ownerOf(name);
        if (owner == null) {
            // Not kept, since a class that is missing now may be generated later.
            return Set.of();
        }
        byte[] bytes = domain.bytes(name);
        boolean isTarget = globs.selects(name) && (bytes == null || !Exempt.isProxy(name, bytes));
        Set<String> aspects = new HashSet<>(isTarget ? owner.aspectNames() : Set.of());
        Undo undo = bytes == null ? null : Undo.read(name, bytes);
        if (bytes != null && undo != null && !undo.aspects().isEmpty()) {
            // The agent can't weave it again without the build's aspects, or after another tool.
            Set<String> built = undo.aspects().keySet();
            if (!built.containsAll(aspects) && (!aspects.containsAll(built) || undo.restore(bytes) == null)) {
                aspects.clear();
            }
            aspects.addAll(built);
        }
        received.put(name, aspects);
        return aspects;
    }
}
