/** Operations on {@code dyn} values, and views. They are lowered to markers, which sealing links to the runtime. */
@NullMarked
package io.morphweave.lang.internal.gradual.operations;

import org.jspecify.annotations.NullMarked;
