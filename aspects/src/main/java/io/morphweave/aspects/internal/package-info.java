/** What woven code calls. It is no API, but its public descriptors stay, since woven classes link against them. */
@NullMarked
package io.morphweave.aspects.internal;

import org.jspecify.annotations.NullMarked;
