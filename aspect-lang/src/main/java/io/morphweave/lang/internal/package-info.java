@NullMarked
package io.morphweave.lang.internal;

import org.jspecify.annotations.NullMarked;
