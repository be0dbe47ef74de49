@NullMarked
package io.morphweave.typesystem.internal.proof.interfaces;

import org.jspecify.annotations.NullMarked;
