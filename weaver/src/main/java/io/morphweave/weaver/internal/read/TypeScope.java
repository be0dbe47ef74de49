package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the names of type variables in a signature are looked up. */
interface TypeScope {
    TypeVar variable(String name);

    /** A variable whose declaration is out of sight: a shrinker dropped it, or its class is absent. */
    static TypeVar unknown(String owner, String name) {
        return new TypeVar(owner, name, TypeVar.Kind.CLASS_PARAMETER, List.of(), List::of);
    }

    static @Nullable TypeVar named(List<TypeVar> variables, String name) {
        for (TypeVar variable : variables) {
            if (variable.name().equals(name)) {
                return variable;
            }
        }
        return null;
    }
}
