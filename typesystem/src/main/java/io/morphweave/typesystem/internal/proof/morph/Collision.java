package io.morphweave.typesystem.internal.proof.morph;

import io.morphweave.typesystem.internal.proof.scenario.Witness;

/**
 * Two sources whose members meet in some instance and do not fit.
 *
 * @param upper the inherited one, or the earlier of two in one class
 */
public record Collision(Source upper, Source lower, Witness witness) {}
