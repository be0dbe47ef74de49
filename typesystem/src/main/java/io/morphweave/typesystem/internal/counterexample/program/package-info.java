@NullMarked
package io.morphweave.typesystem.internal.counterexample.program;

import org.jspecify.annotations.NullMarked;
