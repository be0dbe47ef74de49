package io.morphweave.weaver.internal.bytecode;

import java.util.List;

/** A loadable constant, free of any constant pool. */
public sealed interface PoolConstant {
    /** The descriptor of the value that {@code ldc} pushes. */
    default String type() {
        if (this instanceof Literal literal) {
            Object value = literal.value();
            if (value instanceof String) {
                return "Ljava/lang/String;";
            }
            return value instanceof Long ? "J" : value instanceof Double ? "D" : value instanceof Float ? "F" : "I";
        } else if (this instanceof Dynamic dynamic) {
            return dynamic.descriptor();
        } else if (this instanceof ClassRef) {
            return "Ljava/lang/Class;";
        }
        return this instanceof Handle ? "Ljava/lang/invoke/MethodHandle;" : "Ljava/lang/invoke/MethodType;";
    }

    /** An {@code Integer}, {@code Long}, {@code Float}, {@code Double} or {@code String}. */
    record Literal(Object value) implements PoolConstant {}

    /** A class by its internal name, or an array class by its descriptor. */
    record ClassRef(String name) implements PoolConstant {}

    /** A method type. */
    record MethodType(String descriptor) implements PoolConstant {}

    /** A method handle, whose kind is one of {@code ConstPool.REF_getField} and its like. */
    record Handle(int kind, String owner, String name, String descriptor, boolean isInterface)
            implements PoolConstant {}

    /** A dynamically computed constant. */
    record Dynamic(String name, String descriptor, Bootstrap bootstrap) implements PoolConstant {}

    /** A bootstrap method with its static arguments. */
    record Bootstrap(Handle method, List<PoolConstant> arguments) {}
}
