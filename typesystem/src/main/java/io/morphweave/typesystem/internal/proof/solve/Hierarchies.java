package io.morphweave.typesystem.internal.proof.solve;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Which class hierarchies Java allows. A class that is missing rules nothing out. */
public final class Hierarchies {
    private final Universe universe;

    public Hierarchies(Universe universe) {
        this.universe = universe;
    }

    /** Whether some class or interface, perhaps yet unwritten, is a subtype of all of these. */
    public boolean canMeet(Collection<String> names) {
        List<String> lowest = lowest(names);
        if (!canBeBounds(lowest)) {
            return false;
        }
        for (String name : lowest) {
            ClassDef definition = universe.find(name);
            if (definition != null
                    && (definition.is(Flags.FINAL) || !definition.permitted().isEmpty())) {
                return lowest.stream().allMatch(other -> mayExtend(name, other))
                        || definition.permitted().stream().anyMatch(heir -> canMeetIn(heir, name, lowest));
            }
        }
        return true;
    }

    /** Whether a type variable can have all of these bounds, which {@code final} does not prevent. */
    boolean canBeBounds(Collection<String> names) {
        List<String> classes = names.stream().filter(this::isClass).toList();
        return classes.stream().allMatch(a -> classes.stream().allMatch(b -> mayExtend(a, b) || mayExtend(b, a)));
    }

    /** Whether the first is a subtype of the second, or has a missing supertype that may be. */
    public boolean mayExtend(String sub, String sup) {
        return universe.isSubclass(sub, sup)
                || universe.supertypes(ClassType.of(sub)).stream().anyMatch(type -> universe.find(type.name()) == null);
    }

    /** Whether this is a class other than {@code Object}, so that no interface is its subtype. */
    public boolean isClass(String name) {
        ClassDef definition = universe.find(name);
        return definition != null && !definition.isInterface() && definition.superclass() != null;
    }

    public boolean isFinal(String name) {
        ClassDef definition = universe.find(name);
        return definition != null && definition.is(Flags.FINAL);
    }

    private boolean canMeetIn(String heir, String sealed, List<String> names) {
        if (!universe.isSubclass(heir, sealed) || universe.isSubclass(sealed, heir)) {
            return true;
        }
        return canMeet(Stream.concat(Stream.of(heir), names.stream()).toList());
    }

    private List<String> lowest(Collection<String> names) {
        return names.stream()
                .distinct()
                .filter(name ->
                        names.stream().noneMatch(other -> !other.equals(name) && universe.isSubclass(other, name)))
                .toList();
    }
}
