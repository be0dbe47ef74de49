package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.Type;

/**
 * A generated field, which the match's target holds.
 *
 * @param name its name in the class file
 * @param accessor the stem, unique in the hierarchy, of the names of its accessor methods
 */
public record AddedField(Match match, String name, String accessor, Type type, int flags) {}
