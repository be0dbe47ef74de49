@NullMarked
package io.morphweave.weaver.internal.read;

import org.jspecify.annotations.NullMarked;
