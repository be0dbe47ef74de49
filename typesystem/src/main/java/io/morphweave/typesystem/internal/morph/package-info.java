@NullMarked
package io.morphweave.typesystem.internal.morph;

import org.jspecify.annotations.NullMarked;
