@NullMarked
package io.morphweave.weaver.internal.prefilter;

import org.jspecify.annotations.NullMarked;
