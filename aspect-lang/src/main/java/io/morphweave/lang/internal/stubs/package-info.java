@NullMarked
package io.morphweave.lang.internal.stubs;

import org.jspecify.annotations.NullMarked;
