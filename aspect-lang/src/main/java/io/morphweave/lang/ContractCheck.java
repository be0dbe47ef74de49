package io.morphweave.lang;

import io.morphweave.typesystem.Position;

/**
 * One place where a value flows into a refined type.
 *
 * @param subject what receives the value, such as {@code the result of Stock.take}
 * @param predicate as the user wrote it
 * @param isRemoved whether the check provably passes, and so does not run
 */
public record ContractCheck(Position position, String subject, String predicate, boolean isRemoved) {}
