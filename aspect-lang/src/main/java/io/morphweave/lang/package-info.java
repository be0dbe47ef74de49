@NullMarked
package io.morphweave.lang;

import org.jspecify.annotations.NullMarked;
