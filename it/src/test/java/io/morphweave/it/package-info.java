/** Tests of the whole path, from source to running program. */
@NullMarked
package io.morphweave.it;

import org.jspecify.annotations.NullMarked;
