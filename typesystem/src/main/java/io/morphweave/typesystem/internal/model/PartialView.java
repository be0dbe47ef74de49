package io.morphweave.typesystem.internal.model;

import java.util.Collections;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A member of a type with wildcards, or of a raw type, whose real signature depends on the unknown type arguments.
 *
 * @param declared the signature over the type parameters of the owner's class
 * @param isCallable whether the parameters that the owner shows suit every value of it. A field has none
 */
public record PartialView(ClassType owner, Signature declared, boolean isCallable) {
    /** Null if the member is the same for every value of the owner. */
    public static @Nullable PartialView of(Universe universe, Type owner, Member member) {
        if (owner instanceof TypeVar variable) {
            for (Type bound : variable.bounds()) {
                PartialView view = of(universe, bound, member);
                if (view != null) {
                    return view;
                }
            }
        } else if (owner instanceof ClassType type && !member.is(Flags.STATIC) && universe.hasUnknownArguments(type)) {
            ClassDef definition = universe.find(type.name());
            for (Member generic :
                    universe.members(definition == null ? type : universe.selfType(definition), member.kind())) {
                // Advice matches a class over its own type parameters, whatever its header calls the class.
                if (generic.isSameDeclaration(member) && !isSame(generic.signature(), member.signature())) {
                    return of(universe, type, generic.signature());
                }
            }
        }
        return null;
    }

    /** For an inner class that is named without its outer class's arguments. Its members keep that class's parameters. */
    public static @Nullable PartialView ofRawInner(Universe universe, Type owner, Member member) {
        ClassDef definition =
                owner instanceof ClassType type && !type.isParameterized() ? universe.find(type.name()) : null;
        ClassType outer =
                definition == null ? null : universe.selfType(definition).outer();
        if (outer == null || Collections.disjoint(Types.variablesIn(member.signature()), Types.variablesIn(outer))) {
            return null;
        }
        Signature declared = member.signature();
        boolean isCallable = Collections.disjoint(Types.variablesIn(declared.parameters()), Types.variablesIn(outer));
        return new PartialView((ClassType) owner, declared, isCallable);
    }

    /** For a signature that is declared in the owner's class. */
    public static @Nullable PartialView of(Universe universe, ClassType owner, Signature declared) {
        if (!universe.hasUnknownArguments(owner)) {
            return null;
        }
        if (owner.isParameterized()) {
            Capture capture = universe.capture(owner);
            return capture.affects(declared)
                    ? new PartialView(owner, declared, capture.takesArguments(declared))
                    : null;
        }
        Signature erased = Types.erasure(declared);
        return erased.equals(declared)
                ? null
                : new PartialView(owner, declared, erased.parameters().equals(declared.parameters()));
    }

    /** Type variables are equal by name, whatever their bounds. */
    private static boolean isSame(Signature one, Signature other) {
        return one.equals(other)
                && IntStream.range(0, one.typeParameters().size())
                        .allMatch(i -> one.typeParameters()
                                .get(i)
                                .bounds()
                                .equals(other.typeParameters().get(i).bounds()));
    }

    /** Java warns of what a raw type cannot check, and refuses it for wildcards. */
    public boolean isRaw() {
        return !owner.isParameterized();
    }
}
