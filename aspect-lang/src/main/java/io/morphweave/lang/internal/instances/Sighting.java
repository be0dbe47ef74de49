package io.morphweave.lang.internal.instances;

import org.jspecify.annotations.Nullable;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
/**
 * A type in one run's syntax tree that has the simple name of a morphing class.
 *
 * @param offset that of the name in the source
 * @param topLevel the internal name of the outermost class around it
 * @param type the morphing class or instance that ecj found for the name; null if it found another, or none
 * @param target for a diamond, the type that its context expects, where that is known
 */
record Sighting(int offset, String topLevel, Form form, @Nullable ReferenceBinding type, @Nullable TypeBinding target) {
    /** What follows the name. */
    enum Form {
        RAW,
        DIAMOND,
        ARGUMENTS
    }
}
