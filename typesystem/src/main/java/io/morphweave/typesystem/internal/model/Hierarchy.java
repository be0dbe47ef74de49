package io.morphweave.typesystem.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The supertypes of types. A missing class ends its branch; a cycle in damaged input does too. */
final class Hierarchy {
    private static final List<ClassType> OF_ARRAYS =
            List.of(ClassType.of("java/lang/Cloneable"), ClassType.of("java/io/Serializable"), ClassType.OBJECT);

    private final Universe universe;
    private final Map<String, List<ClassType>> ofSelfTypes = new ConcurrentHashMap<>();

    Hierarchy(Universe universe) {
        this.universe = universe;
    }

    ClassType selfType(ClassDef definition) {
        String outerName = definition.outer();
        // An inner class's name extends its outer's, which also rules out a cycle.
        boolean isMember = outerName != null && definition.name().equals(outerName + "$" + definition.simpleName());
        ClassDef outer = outerName != null && isMember ? universe.find(outerName) : null;
        ClassType outerType = outer == null ? null : selfType(outer);
        return new ClassType(
                definition.name(),
                List.copyOf(definition.typeParameters()),
                outerType != null && outerType.isParameterized() ? outerType : null);
    }

    boolean isRaw(ClassType type) {
        ClassDef definition = type.arguments().isEmpty() ? universe.find(type.name()) : null;
        return definition != null && !definition.typeParameters().isEmpty();
    }

    /** Maps the parameters of the type's class, and of its outer classes, to its arguments. */
    Map<TypeVar, Type> argumentsOf(ClassType type) {
        Map<TypeVar, Type> values = new HashMap<>();
        for (ClassType level = type; level != null; level = level.outer()) {
            ClassDef definition = level.arguments().isEmpty() ? null : universe.find(level.name());
            if (definition != null
                    && definition.typeParameters().size() == level.arguments().size()) {
                for (int i = 0; i < level.arguments().size(); i++) {
                    values.put(
                            definition.typeParameters().get(i),
                            level.arguments().get(i));
                }
            }
        }
        return values;
    }

    static boolean hasWildcards(ClassType type) {
        for (ClassType level = type; level != null; level = level.outer()) {
            for (Type argument : level.arguments()) {
                if (argument instanceof Wildcard) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean isSubclass(String sub, String sup) {
        ClassDef definition = universe.find(sub);
        if (definition != null) {
            for (ClassType supertype : ofSelfType(definition)) {
                if (supertype.name().equals(sup)) {
                    return true;
                }
            }
        }
        return false;
    }

    List<ClassType> supertypes(Type type) {
        if (type instanceof ClassType classType) {
            return ofClass(classType);
        }
        if (type instanceof TypeVar variable) {
            return ofVariable(variable);
        }
        if (type instanceof Wildcard wildcard) {
            return supertypes(wildcard.isUpper() ? wildcard.bound() : ClassType.OBJECT);
        }
        if (type instanceof TypeList) {
            return ofClass(ClassType.PACK);
        }
        return type instanceof ArrayType ? OF_ARRAYS : List.of();
    }

    private List<ClassType> ofVariable(TypeVar variable) {
        if (variable.kind() == TypeVar.Kind.PARAMETERS) {
            return ofClass(ClassType.PACK);
        }
        if (variable.bounds().isEmpty()) {
            return supertypes(Types.erasure(variable));
        }
        // A shared supertype keeps its last place, which is after all of its subtypes.
        Map<String, ClassType> all = new LinkedHashMap<>();
        for (Type bound : variable.bounds()) {
            for (ClassType supertype : supertypes(bound)) {
                all.remove(supertype.name());
                all.put(supertype.name(), supertype);
            }
        }
        return List.copyOf(all.values());
    }

    private List<ClassType> ofClass(ClassType type) {
        ClassDef definition = universe.find(type.name());
        if (definition == null) {
            return List.of(type, ClassType.OBJECT);
        }
        List<ClassType> generic = ofSelfType(definition);
        if (type.equals(generic.get(0))) {
            return generic;
        }
        List<ClassType> filled = new ArrayList<>(generic.size());
        filled.add(type);
        filled.addAll(fill(type, generic.subList(1, generic.size())));
        return filled;
    }

    private List<ClassType> ofSelfType(ClassDef definition) {
        List<ClassType> known = ofSelfTypes.get(definition.name());
        if (known == null) {
            Deque<ClassType> order = new ArrayDeque<>();
            visit(selfType(definition), new HashSet<>(), order);
            known = List.copyOf(order);
            ofSelfTypes.putIfAbsent(definition.name(), known);
        }
        return known;
    }

    private void visit(ClassType type, Set<String> seen, Deque<ClassType> order) {
        if (!seen.add(type.name())) {
            return;
        }
        ClassDef definition = universe.find(type.name());
        List<ClassType> direct = definition == null ? List.of(ClassType.OBJECT) : fill(type, definition.supertypes());
        for (int i = direct.size() - 1; i >= 0; i--) {
            visit(direct.get(i), seen, order);
        }
        order.addFirst(type);
    }

    private List<ClassType> fill(ClassType type, List<ClassType> supertypes) {
        boolean raw = isRaw(type);
        if (!raw && !type.isParameterized()) {
            return supertypes;
        }
        if (!raw && hasWildcards(type)) {
            return supertypes.stream().map(universe.capture(type)::supertype).toList();
        }
        Substitution arguments = new Substitution(argumentsOf(type)::get);
        List<ClassType> filled = new ArrayList<>(supertypes.size());
        for (ClassType supertype : supertypes) {
            filled.add(raw ? supertype.raw() : arguments.apply(supertype));
        }
        return filled;
    }
}
