@NullMarked
package io.morphweave.lang.internal.report;

import org.jspecify.annotations.NullMarked;
