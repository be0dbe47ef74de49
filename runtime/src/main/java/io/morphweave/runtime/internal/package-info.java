@NullMarked
package io.morphweave.runtime.internal;

import org.jspecify.annotations.NullMarked;
