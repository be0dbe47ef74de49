package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import org.jspecify.annotations.Nullable;

/**
 * An obligation that a declaration fails.
 *
 * @param witness the programs that would break, where two matches clash
 */
public record Rejection(
        Obligation obligation,
        Rule rule,
        Diagnostic diagnostic,
        @Nullable Witness witness) {}
