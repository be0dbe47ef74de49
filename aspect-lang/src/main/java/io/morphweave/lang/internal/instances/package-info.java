@NullMarked
package io.morphweave.lang.internal.instances;

import org.jspecify.annotations.NullMarked;
