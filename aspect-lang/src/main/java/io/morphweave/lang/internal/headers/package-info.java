@NullMarked
package io.morphweave.lang.internal.headers;

import org.jspecify.annotations.NullMarked;
