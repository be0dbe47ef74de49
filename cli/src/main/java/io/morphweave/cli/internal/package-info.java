/** One class for each command, and what they print. */
@NullMarked
package io.morphweave.cli.internal;

import org.jspecify.annotations.NullMarked;
