/** The exceptions that programs may catch. */
@NullMarked
package io.morphweave.runtime;

import org.jspecify.annotations.NullMarked;
