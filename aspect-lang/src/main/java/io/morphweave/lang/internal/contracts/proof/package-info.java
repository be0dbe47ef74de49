@NullMarked
package io.morphweave.lang.internal.contracts.proof;

import org.jspecify.annotations.NullMarked;
