@NullMarked
package io.morphweave.typesystem.internal.proof.solve;

import org.jspecify.annotations.NullMarked;
