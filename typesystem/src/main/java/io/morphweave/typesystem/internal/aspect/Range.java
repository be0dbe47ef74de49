package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.Type;

/** {@code pattern : owner.methods} or {@code pattern : owner.fields}. */
public record Range(Pattern pattern, Type owner) {}
