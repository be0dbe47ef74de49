/** What {@code .mj} code sees of added interfaces, and where it counts on them. */
@NullMarked
package io.morphweave.lang.internal.interfaces;

import org.jspecify.annotations.NullMarked;
