package io.morphweave.weaver.internal.bytecode;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Names one type for a value that has one of several, by what the code uses it as. A common superclass would do too,
 * but only the classes themselves could tell it, and they may be absent, or differ where the program runs.
 */
public final class Joins {
    private final Universe universe;
    private final Map<Set<FrameType>, Set<String>> uses = new LinkedHashMap<>();

    public Joins(Universe universe) {
        this.universe = universe;
    }

    /** Notes that the code uses a value of these types as one with this descriptor. */
    void use(Set<FrameType> types, String as) {
        if (types.size() > 1 && Descriptors.isReference(as)) {
            uses.computeIfAbsent(types, unused -> new TreeSet<>()).add(Descriptors.internalName(as));
            if (as.charAt(0) == '[') {
                use(elementsOf(types), as.substring(1));
            }
        }
    }

    FrameType of(Set<FrameType> types) {
        Set<FrameType> proper = new HashSet<>(types);
        proper.remove(FrameType.NULL);
        if (types.size() == 1 || proper.size() == 1) {
            FrameType only = (types.size() == 1 ? types : proper).iterator().next();
            return types.size() == 1 || only.tag() == FrameType.OBJECT_TAG ? only : FrameType.TOP;
        }
        boolean areArrays = true;
        for (FrameType type : proper) {
            if (type.tag() != FrameType.OBJECT_TAG) {
                return FrameType.TOP;
            }
            areArrays &= type.name().startsWith("[L") || type.name().startsWith("[[");
        }
        return FrameType.object(
                areArrays ? "[" + Descriptors.ofClass(of(elementsOf(proper)).name()) : narrowestUse(proper));
    }

    /** Takes in the uses of each wider join, since the value may flow there. */
    private String narrowestUse(Set<FrameType> types) {
        String narrowest = ClassType.OBJECT.name();
        for (Map.Entry<Set<FrameType>, Set<String>> use : uses.entrySet()) {
            if (use.getKey().containsAll(types)) {
                for (String type : use.getValue()) {
                    narrowest = fits(narrowest, type) ? narrowest : type;
                }
            }
        }
        return narrowest;
    }

    /** The verifier takes any object for an interface. */
    private boolean fits(String type, String use) {
        if (use.equals(ClassType.OBJECT.name()) || type.equals(ClassType.OBJECT.name())) {
            return use.equals(ClassType.OBJECT.name());
        }
        ClassDef known = universe.find(use);
        return (known != null && known.isInterface()) || universe.isSubclass(type, use);
    }

    static Set<FrameType> elementsOf(Set<FrameType> arrays) {
        Set<FrameType> elements = new HashSet<>();
        for (FrameType array : arrays) {
            elements.add(
                    array.name().startsWith("[") ? FrameType.of(array.name().substring(1)) : FrameType.NULL);
        }
        return elements;
    }
}
