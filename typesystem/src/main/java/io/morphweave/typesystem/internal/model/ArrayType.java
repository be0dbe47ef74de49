package io.morphweave.typesystem.internal.model;

/** An array type. */
public record ArrayType(Type component) implements Type {
    @Override
    public String descriptor() {
        return "[" + component.descriptor();
    }

    @Override
    public String toString() {
        return component + "[]";
    }
}
