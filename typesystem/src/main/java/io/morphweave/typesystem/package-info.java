@NullMarked
package io.morphweave.typesystem;

import org.jspecify.annotations.NullMarked;
