/** Cast insertion: what ecj rejects only because it takes {@code dyn} for {@code Object} gets a checked cast. */
@NullMarked
package io.morphweave.lang.internal.gradual.casts;

import org.jspecify.annotations.NullMarked;
