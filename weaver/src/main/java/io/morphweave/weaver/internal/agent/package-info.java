@NullMarked
package io.morphweave.weaver.internal.agent;

import org.jspecify.annotations.NullMarked;
