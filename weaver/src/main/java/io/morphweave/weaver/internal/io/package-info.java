@NullMarked
package io.morphweave.weaver.internal.io;

import org.jspecify.annotations.NullMarked;
