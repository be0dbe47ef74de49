package io.morphweave.typesystem.internal.proof.solve;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes variables that occur nowhere else. */
public final class Variables {
    private final Universe universe;
    private int count;

    public Variables(Universe universe) {
        this.universe = universe;
    }

    /** A text that tells one copy of a variable from all others. */
    public String newMark() {
        return "'" + ++count;
    }

    public boolean mayMatchPrimitive(TypeVar variable) {
        return universe.mayMatchPrimitive(variable);
    }

    public TypeVar fresh(String name, TypeVar.Kind kind, List<Type> bounds) {
        return new TypeVar(newMark(), name, kind, List.of(), () -> bounds);
    }

    /** The type with a variable for each argument that a wildcard or a raw type leaves open. */
    public ClassType open(ClassType type) {
        ClassDef definition = universe.find(type.name());
        if (definition == null) {
            return type;
        }
        List<Type> arguments = new ArrayList<>();
        for (TypeVar parameter : definition.typeParameters()) {
            Type written = arguments.size() < type.arguments().size()
                    ? type.arguments().get(arguments.size())
                    : Wildcard.ANY;
            arguments.add(written instanceof Wildcard wildcard ? capture(parameter, wildcard) : written);
        }
        ClassType outer = type.outer();
        ClassType selfOuter = universe.selfType(definition).outer();
        return new ClassType(
                type.name(), arguments, selfOuter == null ? null : open(outer == null ? selfOuter.raw() : outer));
    }

    /** The signature over copies of its type parameters, which a solution may then bind. */
    public Signature renew(Signature signature) {
        if (signature.typeParameters().isEmpty()) {
            return signature;
        }
        Map<TypeVar, TypeVar> copies = new LinkedHashMap<>();
        Substitution renaming =
                new Substitution(variable -> null).renewing(signature.typeParameters(), newMark(), copies);
        return new Signature(
                List.copyOf(copies.values()),
                renaming.spread(signature.parameters()),
                renaming.apply(signature.result()),
                renaming.spread(signature.exceptions()));
    }

    // The first bound is the parameter's erasure, so that the variable erases as the parameter does.
    private TypeVar capture(TypeVar parameter, Wildcard wildcard) {
        Type erasure = Types.erasure(parameter);
        return fresh(
                parameter.name(),
                TypeVar.Kind.REFERENCE,
                wildcard.isUpper() ? List.of(erasure, wildcard.bound()) : List.of(erasure));
    }
}
