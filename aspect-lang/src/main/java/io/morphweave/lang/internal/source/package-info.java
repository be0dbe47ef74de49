@NullMarked
package io.morphweave.lang.internal.source;

import org.jspecify.annotations.NullMarked;
