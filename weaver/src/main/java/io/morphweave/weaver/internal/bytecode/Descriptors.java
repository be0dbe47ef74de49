package io.morphweave.weaver.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads field and method descriptors. */
public final class Descriptors {
    public static final String OBJECT = "Ljava/lang/Object;";

    private Descriptors() {}

    public static List<String> parameters(String method) {
        List<String> parameters = new ArrayList<>();
        int start = 1;
        while (method.charAt(start) != ')') {
            int end = endOfType(method, start);
            parameters.add(method.substring(start, end));
            start = end;
        }
        return parameters;
    }

    public static String result(String method) {
        // A class name may hold a parenthesis, so the parameters are walked.
        int at = 1;
        while (method.charAt(at) != ')') {
            at = endOfType(method, at);
        }
        return method.substring(at + 1);
    }

    public static String method(List<String> parameters, String result) {
        StringBuilder out = new StringBuilder("(");
        for (String parameter : parameters) {
            out.append(parameter);
        }
        return out.append(')').append(result).toString();
    }

    /** How many slots the parameters take. */
    public static int parameterSize(String method) {
        int size = 0;
        for (int at = 1; method.charAt(at) != ')'; at = endOfType(method, at)) {
            size += size(method.charAt(at));
        }
        return size;
    }

    /** The slots of the result less those of the parameters. */
    static int growth(String method) {
        int taken = 0;
        int at = 1;
        for (; method.charAt(at) != ')'; at = endOfType(method, at)) {
            taken += size(method.charAt(at));
        }
        return size(method.charAt(at + 1)) - taken;
    }

    /** How many slots a value takes: none for {@code void}. */
    public static int size(String type) {
        return size(type.charAt(0));
    }

    public static boolean isReference(String type) {
        return type.charAt(0) == 'L' || type.charAt(0) == '[';
    }

    /** The name by which instructions and frames refer to a class or array type. */
    public static String internalName(String type) {
        return type.charAt(0) == 'L' ? type.substring(1, type.length() - 1) : type;
    }

    /** The inverse of {@link #internalName}. */
    public static String ofClass(String internalName) {
        return internalName.charAt(0) == '[' ? internalName : "L" + internalName + ";";
    }

    /** The class that a type names, through any array dimensions, or null if it names none. */
    public static @Nullable String elementClass(String type) {
        int at = 0;
        while (type.charAt(at) == '[') {
            at++;
        }
        return type.charAt(at) == 'L' ? type.substring(at + 1, type.length() - 1) : null;
    }

    private static int size(char letter) {
        return switch (letter) {
            case 'V' -> 0;
            case 'J', 'D' -> 2;
            default -> 1;
        };
    }

    private static int endOfType(String descriptor, int start) {
        int at = start;
        while (descriptor.charAt(at) == '[') {
            at++;
        }
        return descriptor.charAt(at) == 'L' ? descriptor.indexOf(';', at) + 1 : at + 1;
    }
}
