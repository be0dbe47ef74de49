package io.morphweave.aspects.internal;

import java.lang.reflect.Type;

/** An annotation on a method, as an error names it. */
record Use(String annotation, Class<?> type, String method) {
    void require(boolean holds, String element, Object value, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(this + ": " + element + " is " + value + ", but must be " + rule);
        }
    }

    /** For the element {@code followStage}, if it is set. */
    void requireResult(boolean holds, Type resultType, String rule) {
        require(holds, "with followStage, the result type", resultType.getTypeName(), rule);
    }

    /** Call this before touching a class that names the library, which could not be linked without it. */
    void requireLibrary(String className, String artifact) {
        try {
            Class.forName(className, false, Use.class.getClassLoader());
        } catch (ClassNotFoundException absent) {
            String place = Use.class.getModule().isNamed()
                    ? "put it on the module path, and name its module in a requires or in --add-modules"
                    : "add it to the dependencies or the class path";
            throw new IllegalStateException(this + " needs " + artifact + ": " + place);
        }
    }

    @Override
    public String toString() {
        return "@" + annotation + " on " + type.getName() + "." + method;
    }
}
