/** What the expression of a {@code once} takes from the code around it, and what it throws. */
@NullMarked
package io.morphweave.lang.internal.once;

import org.jspecify.annotations.NullMarked;
