@NullMarked
package io.morphweave.typesystem.internal.proof;

import org.jspecify.annotations.NullMarked;
