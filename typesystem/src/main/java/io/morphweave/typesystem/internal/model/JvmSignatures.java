package io.morphweave.typesystem.internal.model;

import java.util.List;

/** Writes types as the text of a class file's Signature attribute (JVMS 4.7.9.1). */
public final class JvmSignatures {
    private JvmSignatures() {}

    public static String of(Type type) {
        if (type instanceof TypeVar variable) {
            return isBoundByArray(variable) ? of(variable.bounds().get(0)) : "T" + variable.name() + ";";
        }
        if (type instanceof ArrayType array) {
            return "[" + of(array.component());
        }
        if (type instanceof Wildcard wildcard) {
            return wildcard.isUnbounded() ? "*" : (wildcard.isUpper() ? "+" : "-") + of(wildcard.bound());
        }
        if (type instanceof ClassType classType) {
            return "L" + path(classType) + ";";
        }
        return type instanceof TypeList ? of(ClassType.PACK) : type.descriptor();
    }

    public static String ofMethod(Signature signature, ClassSource classes) {
        StringBuilder out = new StringBuilder(ofTypeParameters(signature.typeParameters(), classes)).append('(');
        for (Type parameter : signature.parameters()) {
            out.append(of(parameter));
        }
        out.append(')').append(of(signature.result()));
        if (anyGeneric(signature.exceptions())) {
            for (Type exception : signature.exceptions()) {
                out.append('^').append(of(exception));
            }
        }
        return out.toString();
    }

    /** Looks each first bound up, since ecj misjudges an interface that stands in the place of the class bound. */
    public static String ofTypeParameters(List<TypeVar> parameters, ClassSource classes) {
        if (parameters.isEmpty()) {
            return "";
        }
        StringBuilder out = new StringBuilder("<");
        for (TypeVar parameter : parameters) {
            out.append(parameter.name());
            if (parameter.kind() == TypeVar.Kind.PARAMETERS) {
                out.append("::").append(of(ClassType.PACK));
            } else if (isBoundByArray(parameter)) {
                out.append(':').append(of(ClassType.OBJECT));
            } else if (parameter.bounds().isEmpty()) {
                out.append(':').append(parameter.descriptor());
            } else {
                if (parameter.bounds().get(0) instanceof ClassType first && isInterface(first, classes)) {
                    out.append(':');
                }
                for (Type bound : parameter.bounds()) {
                    out.append(':').append(of(bound));
                }
            }
        }
        return out.append('>').toString();
    }

    /** {@code S extends K} where K is an array. Java has no such bound, so the array is written in the place of S. */
    private static boolean isBoundByArray(TypeVar variable) {
        return variable.descriptor().startsWith("[");
    }

    private static boolean isInterface(ClassType type, ClassSource classes) {
        ClassDef definition = classes.find(type.name());
        return definition != null && definition.isInterface();
    }

    /** Whether the signature says more than its descriptor. */
    public static boolean isGeneric(Signature signature) {
        return !signature.typeParameters().isEmpty()
                || isGeneric(signature.result())
                || anyGeneric(signature.parameters())
                || anyGeneric(signature.exceptions());
    }

    private static boolean anyGeneric(List<Type> types) {
        for (Type type : types) {
            if (isGeneric(type)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isGeneric(Type type) {
        if (type instanceof ArrayType array) {
            return isGeneric(array.component());
        }
        return type instanceof ClassType classType ? classType.isParameterized() : !(type instanceof Primitive);
    }

    private static String path(ClassType type) {
        ClassType outer = type.outer();
        StringBuilder out = new StringBuilder();
        if (outer != null && type.name().startsWith(outer.name() + "$")) {
            out.append(path(outer))
                    .append('.')
                    .append(type.name().substring(outer.name().length() + 1));
        } else {
            out.append(type.name());
        }
        if (!type.arguments().isEmpty()) {
            out.append('<');
            for (Type argument : type.arguments()) {
                out.append(of(argument));
            }
            out.append('>');
        }
        return out.toString();
    }
}
