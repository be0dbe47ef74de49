@NullMarked
package io.morphweave.typesystem.internal.counterexample;

import org.jspecify.annotations.NullMarked;
