package io.morphweave.typesystem.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Operations on types that need no class to be looked up. */
public final class Types {
    private Types() {}

    public static Type erasure(Type type) {
        if (type instanceof Primitive) {
            return type;
        }
        return type instanceof ClassType classType ? classType.raw() : ofDescriptor(type.descriptor());
    }

    public static Signature erasure(Signature signature) {
        return new Signature(
                List.of(),
                erasures(signature.parameters()),
                erasure(signature.result()),
                erasures(signature.exceptions()));
    }

    /** The type without its array dimensions. */
    public static Type elementOf(Type type) {
        return type instanceof ArrayType array ? elementOf(array.component()) : type;
    }

    public static Type ofDescriptor(String descriptor) {
        return parse(descriptor, 0, descriptor.length());
    }

    public static List<Type> parametersOf(String methodDescriptor) {
        List<Type> parameters = new ArrayList<>();
        int start = 1;
        while (methodDescriptor.charAt(start) != ')') {
            int end = endOfType(methodDescriptor, start);
            parameters.add(parse(methodDescriptor, start, end));
            start = end;
        }
        return parameters;
    }

    public static Type resultOf(String methodDescriptor) {
        // A class name may hold a parenthesis, so the parameters are walked.
        int at = 1;
        while (methodDescriptor.charAt(at) != ')') {
            at = endOfType(methodDescriptor, at);
        }
        return parse(methodDescriptor, at + 1, methodDescriptor.length());
    }

    /** The variables written in the type; their bounds are not searched. */
    public static Set<TypeVar> variablesIn(Type type) {
        Set<TypeVar> found = new LinkedHashSet<>();
        collect(type, found);
        return found;
    }

    public static Set<TypeVar> variablesIn(List<Type> types) {
        return variablesIn(new TypeList(types));
    }

    public static Set<TypeVar> variablesIn(Signature signature) {
        Set<TypeVar> found = variablesIn(signature.parameters());
        collect(signature.result(), found);
        collect(new TypeList(signature.exceptions()), found);
        return found;
    }

    /** Whether the two lists have the same erasure. */
    public static boolean sameErasure(List<Type> left, List<Type> right) {
        if (left.size() != right.size()) {
            return false;
        }
        for (int i = 0; i < left.size(); i++) {
            if (!left.get(i).descriptor().equals(right.get(i).descriptor())) {
                return false;
            }
        }
        return true;
    }

    private static List<Type> erasures(List<Type> types) {
        List<Type> erased = new ArrayList<>(types.size());
        for (Type type : types) {
            erased.add(erasure(type));
        }
        return erased;
    }

    private static void collect(Type type, Set<TypeVar> found) {
        if (type instanceof TypeVar variable) {
            found.add(variable);
        } else if (type instanceof ArrayType array) {
            collect(array.component(), found);
        } else if (type instanceof Wildcard wildcard) {
            collect(wildcard.bound(), found);
        } else if (type instanceof TypeList list) {
            for (Type element : list.types()) {
                collect(element, found);
            }
        } else if (type instanceof ClassType classType) {
            for (Type argument : classType.arguments()) {
                collect(argument, found);
            }
            ClassType outer = classType.outer();
            if (outer != null) {
                collect(outer, found);
            }
        }
    }

    private static int endOfType(String descriptor, int start) {
        int at = start;
        while (descriptor.charAt(at) == '[') {
            at++;
        }
        return descriptor.charAt(at) == 'L' ? descriptor.indexOf(';', at) + 1 : at + 1;
    }

    private static Type parse(String descriptor, int start, int end) {
        char first = descriptor.charAt(start);
        if (first == '[') {
            return new ArrayType(parse(descriptor, start + 1, end));
        }
        Primitive primitive = Primitive.of(first);
        return primitive != null ? primitive : ClassType.of(descriptor.substring(start + 1, end - 1));
    }
}
