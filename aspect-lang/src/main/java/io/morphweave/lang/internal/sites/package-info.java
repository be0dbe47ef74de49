@NullMarked
package io.morphweave.lang.internal.sites;

import org.jspecify.annotations.NullMarked;
