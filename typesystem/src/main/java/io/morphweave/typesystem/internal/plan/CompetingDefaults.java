package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gives a class its own method wherever the JVM would fail to select an inherited added one. */
final class CompetingDefaults {
    private final Universe universe;
    private final Function<ClassDef, MethodTable> tables;

    private record Offer(ClassDef owner, String name, Signature signature, int flags, boolean isAlias) {}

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
        List<Offer> defaults = offers.stream()
                .filter(offer -> offer.owner().isInterface() && !isOverridden(offer, offers))
                .toList();
        // Callers through each supertype rely on its result type, so one that fits them all comes first.
        List<Offer> fitting = defaults.stream()
                .filter(offer -> defaults.stream().allMatch(other -> fits(ancestors, offer, other)))
                .toList();
        // A class's method wins, unless it is merely the alias of a hidden one or promises less.
        if (fromClass == null
                ? defaults.size() < 2
                : !fromClass.isAlias()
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

    private boolean promisesMore(List<Scope.Ancestor> ancestors, Offer offer, Offer fromClass) {
        return (fromClass.flags() & Flags.BRIDGE) == 0
                && !universe.isSubclass(fromClass.owner().name(), offer.owner().name())
                && fits(ancestors, offer, fromClass)
                && !fits(ancestors, fromClass, offer);
    }

    /** A bridge stands for a method whose result is narrower than its own. */
    private boolean fits(List<Scope.Ancestor> ancestors, Offer offer, Offer other) {
        return (offer.flags() & Flags.BRIDGE) != 0
                || universe.isSubtype(resultIn(ancestors, offer), resultIn(ancestors, other));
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
            offers.add(new Offer(ancestor, method.name(), method.signature(), method.flags(), false));
        }
        for (Forwarder forwarder : table.forwarders()) {
            boolean isAlias = forwarder.via() == null && (forwarder.flags() & Flags.BRIDGE) == 0;
            offers.add(new Offer(ancestor, forwarder.name(), forwarder.signature(), forwarder.flags(), isAlias));
        }
        return offers;
    }
}
