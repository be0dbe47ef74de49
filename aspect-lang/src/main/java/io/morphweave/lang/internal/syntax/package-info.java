@NullMarked
package io.morphweave.lang.internal.syntax;

import org.jspecify.annotations.NullMarked;
