package io.morphweave.typesystem.internal.aspect;

/** A nested {@code some} or {@code no}. Variables that only it mentions are its own. */
public record Condition(boolean mustExist, Range range) {}
