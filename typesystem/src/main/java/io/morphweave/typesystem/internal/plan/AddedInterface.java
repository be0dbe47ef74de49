package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.ClassType;

/** An interface that a class gets, with its type arguments over the class's own type parameters. */
public record AddedInterface(Match match, ClassType type) {}
