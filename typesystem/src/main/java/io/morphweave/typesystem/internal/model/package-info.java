@NullMarked
package io.morphweave.typesystem.internal.model;

import org.jspecify.annotations.NullMarked;
