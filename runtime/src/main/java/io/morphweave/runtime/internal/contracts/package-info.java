/** What checks of contracts call: blame, and the wrappers of function values. */
@NullMarked
package io.morphweave.runtime.internal.contracts;

import org.jspecify.annotations.NullMarked;
