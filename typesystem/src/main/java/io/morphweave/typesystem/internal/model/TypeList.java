package io.morphweave.typesystem.internal.model;

import java.util.List;
import java.util.stream.Collectors;

/** The value of a pack variable. It spreads in a parameter list or a throws clause. */
public record TypeList(List<Type> types) implements Type {
    @Override
    public String descriptor() {
        return ClassType.PACK.descriptor();
    }

    @Override
    public String toString() {
        return types.stream().map(Type::toString).collect(Collectors.joining(", "));
    }
}
