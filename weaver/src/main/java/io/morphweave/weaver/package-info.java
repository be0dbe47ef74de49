@NullMarked
package io.morphweave.weaver;

import org.jspecify.annotations.NullMarked;
