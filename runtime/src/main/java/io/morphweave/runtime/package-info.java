/** What programs may use: the switches of aspects, and the exceptions to catch. */
@NullMarked
package io.morphweave.runtime;

import org.jspecify.annotations.NullMarked;
