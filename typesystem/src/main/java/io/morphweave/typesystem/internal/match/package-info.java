@NullMarked
package io.morphweave.typesystem.internal.match;

import org.jspecify.annotations.NullMarked;
