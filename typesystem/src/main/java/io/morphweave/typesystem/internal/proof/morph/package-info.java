@NullMarked
package io.morphweave.typesystem.internal.proof.morph;

import org.jspecify.annotations.NullMarked;
