package io.morphweave.typesystem.internal.model;

import java.util.List;

/** The generic types of a method. A field has only a result. */
public record Signature(List<TypeVar> typeParameters, List<Type> parameters, Type result, List<Type> exceptions) {
    private static final int USUAL_LENGTH = 96;

    public static Signature ofField(Type type) {
        return new Signature(List.of(), List.of(), type, List.of());
    }

    /** The erased parameter types, in parentheses: with its name, a method's identity. */
    public String parameterDescriptor() {
        return erasedParameters().toString();
    }

    public String methodDescriptor() {
        return append(result, erasedParameters()).toString();
    }

    private StringBuilder erasedParameters() {
        StringBuilder out = new StringBuilder(USUAL_LENGTH).append('(');
        for (Type parameter : parameters) {
            append(parameter, out);
        }
        return out.append(')');
    }

    private static StringBuilder append(Type type, StringBuilder out) {
        return type instanceof ClassType named
                ? out.append('L').append(named.name()).append(';')
                : out.append(type.descriptor());
    }
}
