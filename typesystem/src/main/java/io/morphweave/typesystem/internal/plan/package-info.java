@NullMarked
package io.morphweave.typesystem.internal.plan;

import org.jspecify.annotations.NullMarked;
