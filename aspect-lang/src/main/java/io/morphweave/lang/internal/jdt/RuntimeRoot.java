package io.morphweave.lang.internal.jdt;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The classes of morphweave's runtime, which every compilation sees without naming them. */
final class RuntimeRoot implements ClassRoot {
    private static final String PACKAGE = "io/morphweave/runtime";

    @Override
    public byte @Nullable [] read(String className) throws IOException {
        return className.startsWith(PACKAGE + "/")
                ? ClassRoot.drain(RuntimeRoot.class.getResourceAsStream("/" + className + ".class"))
                : null;
    }

    @Override
    public boolean hasPackage(String name) {
        return (PACKAGE + "/internal/").startsWith(name + "/") || name.matches(PACKAGE + "/internal/[a-z]+");
    }

    @Override
    public String toString() {
        return "the morphweave runtime";
    }
}
