@NullMarked
package io.morphweave.typesystem.internal.aspect;

import org.jspecify.annotations.NullMarked;
