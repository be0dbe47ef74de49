/** Has JUnit run a woven copy of a test in the place of the test. */
@NullMarked
package io.morphweave.junit.internal;

import org.jspecify.annotations.NullMarked;
