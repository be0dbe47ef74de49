/** Runs a test again among woven classes. */
@NullMarked
package io.morphweave.junit.internal;

import org.jspecify.annotations.NullMarked;
