@NullMarked
package io.morphweave.weaver.internal.rewrite;

import org.jspecify.annotations.NullMarked;
