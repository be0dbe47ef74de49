@NullMarked
package io.morphweave.weaver.internal.driver;

import org.jspecify.annotations.NullMarked;
