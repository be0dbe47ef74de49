/** Refined types: what each declaration promises, and the checks that keep the promises. */
@NullMarked
package io.morphweave.lang.internal.contracts;

import org.jspecify.annotations.NullMarked;
