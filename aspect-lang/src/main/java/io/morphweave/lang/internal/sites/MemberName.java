package io.morphweave.lang.internal.sites;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import java.util.List;
import java.util.stream.Stream;

/**
 * A member's name as a use spells it.
 *
 * @param original whether {@code $org} follows the name
 */
record MemberName(Name name, Member.Kind kind, boolean original, Span span) {
    private static final String ORIGINAL = "$org";

    static MemberName of(Place place, char[] token, Span span, Member.Kind kind) {
        String source = span.in(place.file());
        String written = source.contains("#") ? source : new String(token);
        int baseStart = written.lastIndexOf('#') + 1;
        String base = written.substring(baseStart);
        boolean original = kind == Member.Kind.METHOD && base.endsWith(ORIGINAL) && !base.equals(ORIGINAL);
        if (original) {
            base = base.substring(0, base.length() - ORIGINAL.length());
        }
        return new MemberName(
                new Name(written.substring(0, baseStart), base, place.isNameVariable(base)), kind, original, span);
    }

    boolean isPrefixed() {
        return !name.prefix().isEmpty();
    }

    /** Whether the use can mean anything but what it means in Java. */
    boolean mayBeSpecial(Place place) {
        return isPrefixed()
                || original
                || name.isVariable()
                || place.assumptions().stream()
                        .anyMatch(range -> range.pattern().kind() == kind
                                && range.pattern().name().equals(name));
    }

    /** Whether the type has a member of this name from an instance of a morphing class. To Java it is an ordinary one. */
    boolean isGeneratedIn(Universe universe, Type type) {
        String spelling = toString().replace('#', '$');
        return !name.isVariable()
                && universe.supertypes(type).stream()
                        .filter(above -> InstanceNames.isInstance(above.name()))
                        .flatMap(instance -> universe.members(instance, kind).stream())
                        .anyMatch(member -> member.name().equals(spelling));
    }

    /** Whether an interface of the type declares the method. That too is an ordinary one to Java. */
    boolean isInInterfaceOf(Universe universe, Type type) {
        String spelling = toString().replace('#', '$');
        return !name.isVariable()
                && universe.supertypes(type).stream()
                        .map(above -> universe.find(above.name()))
                        .filter(above -> above != null && above.isInterface())
                        .flatMap(above -> above.members().stream())
                        .anyMatch(
                                member -> member.kind() == kind && member.name().equals(spelling));
    }

    /** The members of the type that Java itself finds under this spelling. */
    List<Member> javaMembers(Universe universe, Type type) {
        ClassDef object = universe.find(ClassType.OBJECT.name());
        Stream<Member> ofObject = object == null ? Stream.empty() : object.members().stream();
        String spelling = toString();
        return Stream.concat(universe.members(type, kind).stream(), ofObject)
                .filter(member -> member.kind() == kind && member.name().equals(spelling))
                .toList();
    }

    @Override
    public String toString() {
        return original ? name + ORIGINAL : name.toString();
    }
}
