/** The part of sealing that lets a caller pass by the checks that were proved for it. */
@NullMarked
package io.morphweave.weaver.internal.contracts;

import org.jspecify.annotations.NullMarked;
