/** Tests of aspects, with JUnit 5. */
@NullMarked
package io.morphweave.junit;

import org.jspecify.annotations.NullMarked;
