/** The command line. */
@NullMarked
package io.morphweave.cli;

import org.jspecify.annotations.NullMarked;
