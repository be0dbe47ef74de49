package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a class its own method wherever the JVM would fail to select an inherited added one. */
final class CompetingDefaults {
    private final Universe universe;
    private final Function<ClassDef, MethodTable> tables;

    private record Offer(
            ClassDef owner,
            String name,
            Signature signature,
            int flags,
            @Nullable Forwarder forwarder) {}

    CompetingDefaults(Universe universe, Function<ClassDef, MethodTable> tables) {
        this.universe = universe;
        this.tables = tables;
    }

    void resolve(ClassDef target, List<Scope.Ancestor> ancestors, MethodTable table) {
        if (ancestors.size() < 2
                || (target.interfaces().isEmpty() && ancestors.get(0).type().equals(target.superclass()))) {
            return;
        }
        Map<String, List<Offer>> bySlot = new LinkedHashMap<>();
        for (Scope.Ancestor ancestor : ancestors) {
            for (Offer offer : offersOf(ancestor.definition())) {
                String descriptor = offer.signature().methodDescriptor();
                if ((offer.flags() & Flags.STATIC) == 0 && !table.declares(offer.name(), descriptor)) {
                    bySlot.computeIfAbsent(offer.name() + descriptor, slot -> new ArrayList<>())
                            .add(offer);
                }
            }
        }
        for (List<Offer> offers : bySlot.values()) {
            if (offers.size() > 1) {
                choose(target, ancestors, offers, table);
            }
        }
    }

    private void choose(ClassDef target, List<Scope.Ancestor> ancestors, List<Offer> offers, MethodTable table) {
        Offer fromClass = offers.stream()
                .filter(offer -> !offer.owner().isInterface())
                .findFirst()
                .orElse(null);
        List<Offer> inherited = offers.stream()
                .filter(offer -> offer.owner().isInterface() && !isOverridden(offer, offers))
                .toList();
        // Only plain Java calls an alias, so it gives way to a method that has no other name.
        List<Offer> proper =
                inherited.stream().filter(offer -> !isAlias(offer, offers)).toList();
        List<Offer> defaults = proper.isEmpty() ? inherited : proper;
        // Callers through each supertype rely on its result and exceptions, so one that fits them all comes first.
        List<Offer> fitting = defaults.stream()
                .filter(offer -> defaults.stream().allMatch(other -> fits(ancestors, offer, other)))
                .toList();
        // A class's method wins, unless it is merely the alias of a hidden one or promises less.
        if (fromClass == null
                ? inherited.size() < 2
                : !isAlias(fromClass, offers)
                        && fitting.stream().noneMatch(offer -> promisesMore(ancestors, offer, fromClass))) {
            return;
        }
        for (ClassType direct : fromClass == null ? target.supertypes() : target.interfaces()) {
            ClassDef via = universe.find(direct.name());
            for (Offer offer : fitting.isEmpty() ? defaults : fitting) {
                if (via != null && universe.isSubclass(via.name(), offer.owner().name())) {
                    table.add(new Forwarder(
                            offer.name(),
                            signatureIn(ancestors, offer),
                            offer.flags() & ~Flags.SYNCHRONIZED,
                            via,
                            offer.name(),
                            offer.signature().methodDescriptor()));
                    return;
                }
            }
        }
    }

    /** Whether it is the plain name of a method that can be hidden, or a supertype's choice among such names. */
    private boolean isAlias(Offer offer, List<Offer> offers) {
        Forwarder forwarder = offer.forwarder();
        if (forwarder == null || (forwarder.flags() & Flags.BRIDGE) != 0) {
            return false;
        }
        ClassDef via = forwarder.via();
        if (via == null) {
            return true;
        }
        List<Offer> reached = offers.stream()
                .filter(other -> !other.owner().name().equals(offer.owner().name())
                        && universe.isSubclass(via.name(), other.owner().name()))
                .toList();
        return !reached.isEmpty() && reached.stream().allMatch(other -> isAlias(other, offers));
    }

    private boolean promisesMore(List<Scope.Ancestor> ancestors, Offer offer, Offer fromClass) {
        return (fromClass.flags() & Flags.BRIDGE) == 0
                && !universe.isSubclass(fromClass.owner().name(), offer.owner().name())
                && fits(ancestors, offer, fromClass)
                && !fits(ancestors, fromClass, offer);
    }

    /** A bridge stands for a method whose result is narrower than its own. Exceptions decide among equal results. */
    private boolean fits(List<Scope.Ancestor> ancestors, Offer offer, Offer other) {
        if ((offer.flags() & Flags.BRIDGE) != 0) {
            return true;
        }
        Type result = resultIn(ancestors, offer);
        Type otherResult = resultIn(ancestors, other);
        return universe.isSubtype(result, otherResult)
                && !(universe.isSubtype(otherResult, result)
                        && throwsMore(ancestors, offer, other)
                        && !throwsMore(ancestors, other, offer));
    }

    private boolean throwsMore(List<Scope.Ancestor> ancestors, Offer offer, Offer other) {
        return !Overriding.throwsNoMore(
                universe, Types.erasure(signatureIn(ancestors, offer)), Types.erasure(signatureIn(ancestors, other)));
    }

    private Type resultIn(List<Scope.Ancestor> ancestors, Offer offer) {
        // A raw supertype erases the result, but a method that names no type parameter still returns what it says.
        if (Types.variablesIn(offer.signature().result()).isEmpty()) {
            return offer.signature().result();
        }
        return ancestors.stream()
                .filter(ancestor ->
                        ancestor.definition().name().equals(offer.owner().name()))
                .map(ancestor ->
                        universe.asMemberOf(ancestor.type(), offer.signature()).result())
                .findFirst()
                .orElseThrow();
    }

    /** The offer's signature as the class sees it, if that keeps the descriptor, else the erasure. */
    private Signature signatureIn(List<Scope.Ancestor> ancestors, Offer offer) {
        for (Scope.Ancestor ancestor : ancestors) {
            if (ancestor.definition().name().equals(offer.owner().name())) {
                Signature seen = universe.asMemberOf(ancestor.type(), offer.signature());
                if (seen.methodDescriptor().equals(offer.signature().methodDescriptor())) {
                    return seen;
                }
            }
        }
        return Types.erasure(offer.signature());
    }

    private boolean isOverridden(Offer offer, List<Offer> offers) {
        String owner = offer.owner().name();
        return offers.stream()
                .anyMatch(other -> other.owner().isInterface()
                        && !other.owner().name().equals(owner)
                        && universe.isSubclass(other.owner().name(), owner));
    }

    private List<Offer> offersOf(ClassDef ancestor) {
        MethodTable table = tables.apply(ancestor);
        List<Offer> offers = new ArrayList<>();
        for (AddedMethod method : table.methods()) {
            offers.add(new Offer(ancestor, method.name(), method.signature(), method.flags(), null));
        }
        for (Forwarder forwarder : table.forwarders()) {
            offers.add(new Offer(ancestor, forwarder.name(), forwarder.signature(), forwarder.flags(), forwarder));
        }
        return offers;
    }
}
