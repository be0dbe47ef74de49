/** Java releases: their APIs, their previews and the versions of their class files. */
@NullMarked
package io.morphweave.typesystem.internal.jdk;

import org.jspecify.annotations.NullMarked;
