package io.morphweave.typesystem.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The one definition of "the members of a class": what it declares and what it inherits. */
final class Inheritance {
    private static final Set<String> FROM_OBJECT = Set.of("toString", "equals", "hashCode");

    private final Universe universe;
    private final Map<String, List<Member>> methods = new ConcurrentHashMap<>();
    private final Map<String, List<Member>> fields = new ConcurrentHashMap<>();

    Inheritance(Universe universe) {
        this.universe = universe;
    }

    List<Member> members(Type type, Member.Kind kind) {
        if (type instanceof ClassType classType) {
            return ofClass(classType, kind, new HashSet<>());
        }
        if (type instanceof TypeVar variable
                && !variable.isPack()
                && !variable.bounds().isEmpty()) {
            List<Member> all = new ArrayList<>();
            for (Type bound : variable.bounds()) {
                all.addAll(members(bound, kind));
            }
            return variable.bounds().size() == 1 ? all : merge(all, kind);
        }
        if (type instanceof Wildcard wildcard && wildcard.isUpper()) {
            return members(wildcard.bound(), kind);
        }
        return type instanceof Primitive
                ? List.of()
                : members(type instanceof ArrayType ? ClassType.OBJECT : Types.erasure(type), kind);
    }

    private List<Member> ofClass(ClassType type, Member.Kind kind, Set<String> path) {
        ClassDef definition = universe.find(type.name());
        if (definition == null || !path.add(type.name())) {
            return List.of();
        }
        Map<String, List<Member>> cache = kind == Member.Kind.METHOD ? methods : fields;
        List<Member> generic = cache.get(type.name());
        if (generic == null) {
            generic = ofSelfType(definition, kind, path);
            cache.putIfAbsent(type.name(), generic);
        }
        path.remove(type.name());
        if (type.equals(universe.selfType(definition))) {
            return generic;
        }
        List<Member> filled = new ArrayList<>(generic.size());
        for (Member member : generic) {
            filled.add(
                    member.is(Flags.STATIC)
                            ? member
                            : member.with(
                                    () -> universe.asMemberOf(type, member.signature()), member.lazyAnnotations()));
        }
        return filled;
    }

    private List<Member> ofSelfType(ClassDef definition, Member.Kind kind, Set<String> path) {
        List<Member> declared = new ArrayList<>();
        Map<String, List<Member>> declaredByName = new HashMap<>();
        for (Member member : definition.members()) {
            if (member.kind() == kind && (definition.superclass() != null || FROM_OBJECT.contains(member.name()))) {
                declared.add(member);
                declaredByName
                        .computeIfAbsent(member.name(), name -> new ArrayList<>())
                        .add(member);
            }
        }
        List<Member> inherited = new ArrayList<>();
        for (ClassType supertype : definition.supertypes()) {
            for (Member member : ofClass(supertype, kind, path)) {
                if (isInherited(member, definition)
                        && !isReplaced(member, declaredByName.getOrDefault(member.name(), List.of()))) {
                    inherited.add(member);
                }
            }
        }
        List<Member> all = new ArrayList<>(
                definition.interfaces().isEmpty() && kind == Member.Kind.FIELD ? inherited : merge(inherited, kind));
        all.addAll(declared);
        return List.copyOf(all);
    }

    private boolean isInherited(Member member, ClassDef heir) {
        if (member.is(Flags.PRIVATE) || (member.isMethod() && member.is(Flags.STATIC) && isInInterface(member))) {
            return false;
        }
        return member.is(Flags.PUBLIC | Flags.PROTECTED)
                || ClassDef.packageOf(member.owner()).equals(ClassDef.packageOf(heir.name()));
    }

    private static boolean isReplaced(Member inherited, List<Member> namesakes) {
        for (Member own : namesakes) {
            if (!own.isMethod() || Overriding.hasSameIdentity(own, inherited)) {
                return true;
            }
        }
        return false;
    }

    private List<Member> merge(List<Member> members, Member.Kind kind) {
        Map<String, List<Member>> byIdentity = new LinkedHashMap<>();
        for (Member member : members) {
            String identity = kind == Member.Kind.METHOD
                    ? member.name() + member.signature().parameterDescriptor()
                    : member.name();
            List<Member> group = byIdentity.computeIfAbsent(identity, key -> new ArrayList<>(2));
            if (group.stream().noneMatch(member::isSameDeclaration)) {
                group.add(member);
            }
        }
        List<Member> merged = new ArrayList<>(byIdentity.size());
        for (List<Member> group : byIdentity.values()) {
            if (group.size() == 1) {
                merged.add(group.get(0));
            } else if (kind == Member.Kind.METHOD) {
                merged.add(oneOf(group));
            }
        }
        return merged;
    }

    /** Methods of one signature count as one. */
    private Member oneOf(List<Member> group) {
        for (Member member : group) {
            if (!member.is(Flags.ABSTRACT) && !isInInterface(member)) {
                return member;
            }
        }
        List<Member> rivals =
                group.stream().filter(member -> !isOverriddenIn(member, group)).toList();
        Member best = rivals.isEmpty() ? group.get(0) : rivals.get(0);
        for (Member rival : rivals) {
            if (isPreferred(rival, best)) {
                best = rival;
            }
        }
        if (rivals.size() <= 1) {
            return best;
        }
        Signature signature = best.signature();
        Signature shared = new Signature(
                signature.typeParameters(), signature.parameters(), signature.result(), allowedByAll(rivals, best));
        List<Annotation> annotations = rivals.stream()
                .flatMap(member -> member.annotations().stream())
                .distinct()
                .toList();
        // An interface's method is public, so an abstract class's less visible one must be implemented as such.
        int flags = (best.flags() & ~Flags.ACCESS) | Flags.PUBLIC;
        return new Member(
                best.kind(),
                best.owner(),
                best.name(),
                best.descriptor(),
                rivals.stream().allMatch(m -> m.is(Flags.PROTECTED)) ? best.flags() : flags,
                () -> shared,
                () -> annotations,
                null);
    }

    private boolean isPreferred(Member rival, Member best) {
        Type result = rival.signature().result();
        Type bestResult = best.signature().result();
        if (result.equals(bestResult)) {
            return !rival.is(Flags.ABSTRACT) && best.is(Flags.ABSTRACT);
        }
        return universe.isSubtype(result, bestResult)
                || (!result.descriptor().equals(bestResult.descriptor())
                        && universe.isSubtype(Types.erasure(result), Types.erasure(bestResult)));
    }

    private boolean isOverriddenIn(Member member, List<Member> group) {
        return group.stream()
                .anyMatch(other ->
                        !other.owner().equals(member.owner()) && universe.isSubclass(other.owner(), member.owner()));
    }

    private List<Type> allowedByAll(List<Member> rivals, Member best) {
        Set<Type> allowed = new LinkedHashSet<>();
        for (Member rival : rivals) {
            for (Type exception : exceptionsOf(rival, best)) {
                if (rivals.stream()
                        .allMatch(other ->
                                exceptionsOf(other, best).stream().anyMatch(e -> universe.isSubtype(exception, e)))) {
                    allowed.add(exception);
                }
            }
        }
        return List.copyOf(allowed);
    }

    /** The rival's throws clause in terms of the type parameters of the method that stands for all. */
    private static List<Type> exceptionsOf(Member rival, Member best) {
        List<TypeVar> from = rival.signature().typeParameters();
        List<TypeVar> to = best.signature().typeParameters();
        Substitution renaming = new Substitution(variable -> {
            int index = from.indexOf(variable);
            if (index < 0) {
                return null;
            }
            return from.size() == to.size() ? to.get(index) : Types.erasure(variable);
        });
        return renaming.spread(rival.signature().exceptions());
    }

    private boolean isInInterface(Member member) {
        ClassDef owner = universe.find(member.owner());
        return owner != null && owner.isInterface();
    }
}
