package io.morphweave.typesystem.internal.match;

import java.util.Locale;

/** One reason why a declaration does not apply to a class or member. */
public record Mismatch(Part part, String reason) {
    /** The part of a declaration that fails, or what else stands in its way. */
    public enum Part {
        TARGET,
        RANGE,
        MODIFIER,
        ANNOTATION,
        NAME,
        PARAMETERS,
        TYPE,
        THROWS,
        BOUND,
        CONDITION,
        /** The pattern fits, or may, but the language leaves such a class or member alone. */
        EXEMPT,
        SKIPPED,
        INHERITED,
        EXCLUDED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
