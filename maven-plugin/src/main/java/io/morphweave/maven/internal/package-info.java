@NullMarked
package io.morphweave.maven.internal;

import org.jspecify.annotations.NullMarked;
