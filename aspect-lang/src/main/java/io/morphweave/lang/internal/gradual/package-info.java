/** The type {@code dyn}: where a file names it, and the casts that are inserted where its values flow. */
@NullMarked
package io.morphweave.lang.internal.gradual;

import org.jspecify.annotations.NullMarked;
