@NullMarked
package io.morphweave.typesystem.internal.counterexample.sketch;

import org.jspecify.annotations.NullMarked;
