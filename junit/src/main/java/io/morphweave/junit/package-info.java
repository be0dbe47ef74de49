/** Tests of aspects, with JUnit 5 or 6. */
@NullMarked
package io.morphweave.junit;

import org.jspecify.annotations.NullMarked;
