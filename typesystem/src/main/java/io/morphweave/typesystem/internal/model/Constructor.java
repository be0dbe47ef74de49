package io.morphweave.typesystem.internal.model;

/** A constructor, which no pattern matches but every subclass must call. */
public record Constructor(int flags, Signature signature) {}
