@NullMarked
package io.morphweave.weaver.internal.explain.render;

import org.jspecify.annotations.NullMarked;
