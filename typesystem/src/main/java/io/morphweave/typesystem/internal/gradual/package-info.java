@NullMarked
package io.morphweave.typesystem.internal.gradual;

import org.jspecify.annotations.NullMarked;
