/** Finds the refined types of the source, puts their bases in their place, and gives each to its declaration. */
@NullMarked
package io.morphweave.lang.internal.contracts.declarations;

import org.jspecify.annotations.NullMarked;
