/** Contracts between a caller and what it calls: refined parameters, and function values. */
@NullMarked
package io.morphweave.lang.internal.contracts.calls;

import org.jspecify.annotations.NullMarked;
