@NullMarked
package io.morphweave.typesystem.internal.contracts;

import org.jspecify.annotations.NullMarked;
