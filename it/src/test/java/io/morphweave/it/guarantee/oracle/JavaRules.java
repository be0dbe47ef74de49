package io.morphweave.it.guarantee.oracle;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Holds added members to the rules that javac would, had they been written out. The JVM checks far less. */
final class JavaRules {
    private final Universe universe;

    JavaRules(Universe universe) {
        this.universe = universe;
    }

    /** The members of one class differ, except that one declaration gives each overload a field. */
    void requireDistinct(List<Promise> members) {
        Map<String, Promise> byIdentity = new HashMap<>();
        for (Promise member : members) {
            Promise rival = byIdentity.put(
                    member.qualifiedName()
                            + (member.isMethod() ? member.signature().parameterDescriptor() : ""),
                    member);
            if (rival != null && (member.isMethod() || !rival.rule().isSame(member.rule()))) {
                throw new Broken(member + " duplicates " + rival);
            }
        }
    }

    /**
     * javac does not compare a default with a method that the class inherits and that is no override of it. If the two
     * have one descriptor the JVM joins them all the same, and the unwoven class breaks its interface.
     */
    void requireFitOfInherited(ClassDef heir) {
        ClassType self = universe.selfType(heir);
        List<Member> inherited = universe.members(self, Member.Kind.METHOD).stream()
                .filter(method -> !method.owner().equals(heir.name())
                        && !universe.find(method.owner()).isInterface())
                .toList();
        for (ClassType above : universe.supertypes(self)) {
            ClassDef api = universe.find(above.name());
            for (Member wanted : api.isInterface() ? api.members() : List.<Member>of()) {
                for (Member method : inherited) {
                    if (method.name().equals(wanted.name())
                            && method.descriptor().equals(wanted.descriptor())
                            && !method.is(Flags.ABSTRACT | Flags.STATIC)
                            && !wanted.is(Flags.STATIC | Flags.PRIVATE)
                            && !fitsErased(method.signature(), universe.asMemberOf(above, wanted.signature()))) {
                        throw new Broken(heir + " inherits " + method + ", which does not fit " + wanted);
                    }
                }
            }
        }
    }

    private boolean fitsErased(Signature own, Signature inherited) {
        return universe.isSubtype(Types.erasure(own.result()), Types.erasure(inherited.result()))
                && undeclared(own, inherited).isEmpty();
    }

    void requireFit(View view) {
        for (Promise upper : view.methods()) {
            List<Promise> selected = upper.is(Flags.STATIC) ? List.of() : view.selected(upper);
            for (Promise lower : view.methods()) {
                boolean standsIn = !lower.host().isInterface() && selected.contains(lower) && view.meets(lower, upper);
                if (standsIn || (view.isOwn(lower) && view.replaces(lower, upper))) {
                    flaw(view, lower, upper).ifPresent(flaw -> {
                        throw new Broken(lower + " takes the place of " + upper + ", but " + flaw);
                    });
                }
            }
            if (selected.stream()
                    .anyMatch(rival -> !rival.rule().isSame(selected.get(0).rule()))) {
                throw new Broken("a class inherits competing defaults: " + selected);
            }
        }
    }

    private Optional<String> flaw(View view, Promise lower, Promise upper) {
        if (lower.is(Flags.STATIC) || upper.is(Flags.STATIC)) {
            return lower.is(Flags.STATIC) && upper.is(Flags.STATIC)
                    ? Optional.empty()
                    : Optional.of("only one is static");
        }
        if (upper.is(Flags.FINAL)) {
            return Optional.of("that is final");
        }
        Signature inherited = view.signatureOf(upper);
        Signature own = overVariablesOf(inherited, view.signatureOf(lower));
        boolean isErased = isRaw(own.parameters(), inherited.parameters()) || followsErasedOverride(view, lower, upper);
        if (!own.parameters().equals(inherited.parameters()) && !isErased) {
            return Optional.of("their parameters agree only after erasure");
        }
        // Java lets a raw type stand for a parameterised one, with a warning.
        boolean isUnchecked = Types.erasure(own.result()).equals(own.result()) || isErased;
        if (!universe.isSubtype(own.result(), isUnchecked ? Types.erasure(inherited.result()) : inherited.result())) {
            return Optional.of("its result does not fit");
        }
        return undeclared(own, inherited).map(thrown -> "it throws " + thrown);
    }

    private Optional<Type> undeclared(Signature own, Signature inherited) {
        return own.exceptions().stream()
                .filter(thrown -> universe.isChecked(thrown)
                        && inherited.exceptions().stream()
                                .noneMatch(allowed -> universe.isSubtype(thrown, Types.erasure(allowed))))
                .findFirst();
    }

    /** Where the program's two methods agree only after erasure, as with a raw override, those made from them need no more. */
    private boolean followsErasedOverride(View view, Promise lower, Promise upper) {
        if (lower.source() == null || upper.source() == null) {
            return false;
        }
        Signature inherited = view.signatureOfSource(upper);
        Signature own = overVariablesOf(inherited, view.signatureOfSource(lower));
        return Types.sameErasure(own.parameters(), inherited.parameters())
                && !(own.parameters().equals(inherited.parameters())
                        && universe.isSubtype(own.result(), inherited.result()));
    }

    /** Whether the lists differ, but only where one has the erasure of the other's type. */
    private static boolean isRaw(List<Type> own, List<Type> inherited) {
        return !own.equals(inherited)
                && IntStream.range(0, own.size())
                        .allMatch(i -> own.get(i).equals(inherited.get(i))
                                || own.get(i).equals(Types.erasure(inherited.get(i)))
                                || inherited.get(i).equals(Types.erasure(own.get(i))));
    }

    private static Signature overVariablesOf(Signature inherited, Signature own) {
        List<TypeVar> from = own.typeParameters();
        List<TypeVar> to = inherited.typeParameters();
        return new Substitution(variable -> {
                    int index = from.indexOf(variable);
                    return index < 0 ? null : index < to.size() ? to.get(index) : Types.erasure(variable);
                })
                .apply(new Signature(List.of(), own.parameters(), own.result(), own.exceptions()));
    }
}
