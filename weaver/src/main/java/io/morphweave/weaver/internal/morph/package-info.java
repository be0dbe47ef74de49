@NullMarked
package io.morphweave.weaver.internal.morph;

import org.jspecify.annotations.NullMarked;
