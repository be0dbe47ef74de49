@NullMarked
package io.morphweave.maven;

import org.jspecify.annotations.NullMarked;
