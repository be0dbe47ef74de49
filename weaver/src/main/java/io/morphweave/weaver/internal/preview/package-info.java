/** Picks and prepares the class files that a decompiler shows, and says where each line of its text comes from. */
@NullMarked
package io.morphweave.weaver.internal.preview;

import org.jspecify.annotations.NullMarked;
