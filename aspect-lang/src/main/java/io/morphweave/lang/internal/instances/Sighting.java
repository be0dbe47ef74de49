package io.morphweave.lang.internal.instances;

import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/**
 * A type in one run's syntax tree that names a morphing class.
 *
 * @param offset that of the name in the source
 * @param topLevel the internal name of the outermost class around it
 * @param type the morphing class or instance that ecj found for the name
 * @param target for a diamond, the type that its context expects, where that is known
 * @param isCopied whether it stands in code of the outermost class that each instance would get a copy of
 * @param isLocal whether it is the type of a cast, a test or a local variable
 */
record Sighting(
        int offset,
        String topLevel,
        Form form,
        ReferenceBinding type,
        @Nullable TypeBinding target,
        boolean isCopied,
        boolean isLocal) {
    /** What follows the name. */
    enum Form {
        RAW,
        DIAMOND,
        ARGUMENTS
    }
}
