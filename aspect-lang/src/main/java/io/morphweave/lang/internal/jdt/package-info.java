@NullMarked
package io.morphweave.lang.internal.jdt;

import org.jspecify.annotations.NullMarked;
