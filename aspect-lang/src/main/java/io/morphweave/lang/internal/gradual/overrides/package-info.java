@NullMarked
package io.morphweave.lang.internal.gradual.overrides;

import org.jspecify.annotations.NullMarked;
