package io.morphweave.typesystem.internal.model;

import java.util.List;

/** The generic types of a method. A field has only a result. */
public record Signature(List<TypeVar> typeParameters, List<Type> parameters, Type result, List<Type> exceptions) {
    public static Signature ofField(Type type) {
        return new Signature(List.of(), List.of(), type, List.of());
    }

    /** The erased parameter types, in parentheses: with its name, a method's identity. */
    public String parameterDescriptor() {
        StringBuilder out = new StringBuilder("(");
        for (Type parameter : parameters) {
            out.append(parameter.descriptor());
        }
        return out.append(')').toString();
    }

    public String methodDescriptor() {
        return parameterDescriptor() + result.descriptor();
    }
}
