package io.morphweave.typesystem.internal.proof.scenario;

/**
 * Two matches that clash, and all that the search found out about the programs that have them. The
 * scenario's solution gives the instances' variables their values; one that it leaves open may be
 * any type within its bounds, and two that it leaves open should differ.
 */
public record Witness(Relation relation, Instance first, Instance second, Scenario scenario, Flaw flaw) {
    /** How the two targets stand to each other. */
    public enum Relation {
        SAME_CLASS,
        /** The second target is a proper subtype of the first. */
        SUBTYPE,
        /** The scenario's last class inherits from both targets, which are unrelated. */
        COMMON_HEIR
    }

    /** What is wrong with the two generated members. */
    public enum Flaw {
        DUPLICATE,
        STATIC,
        FINAL,
        PARAMETERS,
        RESULT,
        THROWS,
        DYN,
        ACCESS,
        COMPETING_DEFAULTS
    }
}
