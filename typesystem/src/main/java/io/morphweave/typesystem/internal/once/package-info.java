/** The scopes of {@code once}: which names need which, and which matches share a value. */
@NullMarked
package io.morphweave.typesystem.internal.once;

import org.jspecify.annotations.NullMarked;
