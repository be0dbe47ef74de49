package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.contracts.Refined;
import java.util.Map;

/** What the name of an alias stands for. The base is spelt so that it means the same in any file. */
record Alias(String base, Refined refined) {
    private static final Map<String, String> BOXES = Map.of(
            "boolean", "Boolean",
            "byte", "Byte",
            "short", "Short",
            "char", "Character",
            "int", "Integer",
            "long", "Long",
            "float", "Float",
            "double", "Double");

    /** The class for a primitive type; any other type as it is. */
    static String boxed(String type) {
        return BOXES.containsKey(type) ? "java.lang." + BOXES.get(type) : type;
    }
}
