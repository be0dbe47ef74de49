@NullMarked
package io.morphweave.weaver.internal.explain;

import org.jspecify.annotations.NullMarked;
