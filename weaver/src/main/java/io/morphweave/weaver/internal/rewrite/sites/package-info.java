@NullMarked
package io.morphweave.weaver.internal.rewrite.sites;

import org.jspecify.annotations.NullMarked;
