@NullMarked
package io.morphweave.typesystem.internal.proof.scenario;

import org.jspecify.annotations.NullMarked;
