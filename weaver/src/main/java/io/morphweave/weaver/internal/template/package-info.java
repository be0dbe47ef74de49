@NullMarked
package io.morphweave.weaver.internal.template;

import org.jspecify.annotations.NullMarked;
