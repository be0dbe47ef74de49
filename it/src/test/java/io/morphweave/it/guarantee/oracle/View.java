package io.morphweave.it.guarantee.oracle;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;

/** The added methods of one name that a class and its supertypes get, and how the language relates them. */
final class View {
    private final Universe universe;
    private final ClassDef heir;
    private final List<Promise> methods;

    View(Universe universe, ClassDef heir, List<Promise> methods) {
        this.universe = universe;
        this.heir = heir;
        this.methods = methods;
    }

    List<Promise> methods() {
        return methods;
    }

    Signature signatureOf(Promise method) {
        return signatureIn(heir, method);
    }

    Signature signatureOfSource(Promise method) {
        return universe.asMemberOf(
                universe.asSuper(universe.selfType(heir), method.host().name()),
                method.source().signature());
    }

    boolean isOwn(Promise method) {
        return method.host().name().equals(heir.name());
    }

    /** Whether one takes the other's place, or would if it were not static. */
    boolean replaces(Promise lower, Promise upper) {
        return isBelow(lower, upper)
                && Types.sameErasure(
                        lower.signature().parameters(),
                        signatureIn(lower.host(), upper).parameters())
                && !onlyHides(lower, upper);
    }

    /** Whether the method, or one that it overrides, hides a namesake, which keeps the plain name. */
    boolean hidesAnother(Promise method) {
        return methods.stream()
                .anyMatch(upper -> isBelow(method, upper)
                        && (overrides(method, upper)
                                ? hidesAnother(upper)
                                : Types.sameErasure(
                                                method.signature().parameters(),
                                                upper.signature().parameters())
                                        || Types.sameErasure(
                                                method.signature().parameters(),
                                                signatureIn(method.host(), upper)
                                                        .parameters())));
    }

    /** The methods that compete with this one to run in the class; it is among them unless it is overridden. */
    List<Promise> selected(Promise called) {
        List<Promise> reached = new ArrayList<>(List.of(called));
        for (int i = 0; i < reached.size(); i++) {
            Promise known = reached.get(i);
            for (Promise other : methods) {
                if (!reached.contains(other)
                        && !other.is(Flags.STATIC)
                        && (overrides(other, known)
                                || meets(other, known)
                                || (meets(known, other) && promisesMore(other, known)))) {
                    reached.add(other);
                }
            }
        }
        List<Promise> lowest = reached.stream()
                .filter(upper -> reached.stream().noneMatch(lower -> isBelow(lower, upper)))
                .toList();
        List<Promise> ofClasses = reached.stream()
                .filter(upper ->
                        !upper.host().isInterface() && reached.stream().noneMatch(lower -> isBelow(lower, upper)))
                .toList();
        List<Promise> narrower = lowest.stream()
                .filter(method -> method.host().isInterface()
                        && ofClasses.stream().allMatch(ofClass -> !isOwn(ofClass) && promisesMore(method, ofClass)))
                .toList();
        return ofClasses.isEmpty() ? lowest : narrower.isEmpty() ? ofClasses : narrower;
    }

    /** Callers through the interface count on its type arguments and throws clause, which the class's body need not honour. */
    private boolean promisesMore(Promise ofInterface, Promise ofClass) {
        Type promised = signatureOf(ofInterface).result();
        Type other = signatureOf(ofClass).result();
        return ofInterface.rule().isSame(ofClass.rule())
                && universe.isSubtype(promised, other)
                && (!universe.isSubtype(other, promised)
                        || (throwsMore(ofClass, ofInterface) && !throwsMore(ofInterface, ofClass)));
    }

    private boolean throwsMore(Promise one, Promise other) {
        return !signatureOf(one).exceptions().stream()
                .filter(universe::isChecked)
                .allMatch(thrown -> signatureOf(other).exceptions().stream()
                        .anyMatch(allowed -> universe.isSubtype(Types.erasure(thrown), Types.erasure(allowed))));
    }

    /** Whether the class inherits the first beside an interface's method of the same identity. */
    boolean meets(Promise other, Promise ofInterface) {
        return ofInterface.host().isInterface()
                && ofInterface.isVirtual()
                && other.isVirtual()
                && !universe.isSubclass(other.host().name(), ofInterface.host().name())
                && !universe.isSubclass(ofInterface.host().name(), other.host().name())
                && Types.sameErasure(
                        signatureOf(other).parameters(),
                        signatureOf(ofInterface).parameters())
                && !staysApart(other, ofInterface)
                && !sourcesStandApart(heir, other, ofInterface);
    }

    /**
     * Of one declaration, a class's method gets no bridge to an interface's that promises a narrower class or fewer
     * exceptions.
     */
    private boolean staysApart(Promise other, Promise ofInterface) {
        boolean needsBridge = !other.signature()
                .methodDescriptor()
                .equals(ofInterface.signature().methodDescriptor());
        return other.rule().isSame(ofInterface.rule())
                && ((needsBridge && throwsMore(other, ofInterface))
                        || !universe.isSubtype(
                                Types.erasure(signatureOf(other).result()),
                                Types.erasure(signatureOf(ofInterface).result())));
    }

    /** Java also lets a method override by the erasure of a declaration. */
    private boolean overrides(Promise lower, Promise upper) {
        Member own = lower.source();
        Member above = upper.source();
        return replaces(lower, upper)
                || (isBelow(lower, upper)
                        && !onlyHides(lower, upper)
                        && Types.sameErasure(
                                lower.signature().parameters(),
                                upper.signature().parameters())
                        && (own == null
                                || above == null
                                || own.isSameDeclaration(above)
                                || !own.isMethod()
                                || Types.parametersOf(own.descriptor())
                                        .equals(Types.parametersOf(above.descriptor()))));
    }

    private boolean onlyHides(Promise lower, Promise upper) {
        Member own = lower.source();
        Member above = upper.source();
        if (upper.is(Flags.STATIC) && upper.host().isInterface()) {
            return true;
        }
        if (own == null || above == null || own.isSameDeclaration(above)) {
            return false;
        }
        if (!above.isMethod()
                || above.is(Flags.STATIC | Flags.PRIVATE)
                || sourcesStandApart(lower.host(), lower, upper)) {
            return true;
        }
        return !above.is(Flags.PUBLIC | Flags.PROTECTED) && !(own.isMethod() && staysInPackage(above, lower.host()));
    }

    private boolean sourcesStandApart(ClassDef subclass, Promise ofClass, Promise ofInterface) {
        return ofClass.source() != null
                && ofInterface.source() != null
                && Overriding.standApart(universe, subclass, ofClass.source(), ofInterface.source());
    }

    private boolean staysInPackage(Member member, ClassDef bottom) {
        return universe.supertypes(universe.selfType(bottom)).stream()
                .filter(type -> universe.isSubclass(type.name(), member.owner()))
                .allMatch(type -> ClassDef.packageOf(type.name()).equals(ClassDef.packageOf(member.owner())));
    }

    private boolean isBelow(Promise lower, Promise upper) {
        return !lower.host().name().equals(upper.host().name())
                && universe.isSubclass(lower.host().name(), upper.host().name());
    }

    private Signature signatureIn(ClassDef subclass, Promise method) {
        return method.is(Flags.STATIC)
                ? method.signature()
                : universe.asMemberOf(
                        universe.asSuper(
                                universe.selfType(subclass), method.host().name()),
                        method.signature());
    }
}
