@NullMarked
package io.morphweave.typesystem.internal.format;

import org.jspecify.annotations.NullMarked;
