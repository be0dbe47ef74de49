@NullMarked
package io.morphweave.weaver.internal.entities;

import org.jspecify.annotations.NullMarked;
