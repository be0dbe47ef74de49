/** The standard aspects: annotations for methods, wrappers for interfaces, and extensions of lists. */
@NullMarked
package io.morphweave.aspects;

import org.jspecify.annotations.NullMarked;
