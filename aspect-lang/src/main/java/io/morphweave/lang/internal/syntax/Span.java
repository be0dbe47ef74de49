package io.morphweave.lang.internal.syntax;

/** A range of source offsets, the end excluded. */
public record Span(int start, int end) {}
