/** What {@code dyn} leaves to run time: casts, the choice of members, operators and views. */
@NullMarked
package io.morphweave.runtime.internal.dynamic;

import org.jspecify.annotations.NullMarked;
