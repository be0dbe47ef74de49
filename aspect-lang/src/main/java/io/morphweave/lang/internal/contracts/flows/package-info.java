/** Checks the values that flow into refined results, locals and fields. */
@NullMarked
package io.morphweave.lang.internal.contracts.flows;

import org.jspecify.annotations.NullMarked;
