@NullMarked
package io.morphweave.weaver.internal.seal;

import org.jspecify.annotations.NullMarked;
