@NullMarked
package io.morphweave.weaver.internal.bytecode;

import org.jspecify.annotations.NullMarked;
