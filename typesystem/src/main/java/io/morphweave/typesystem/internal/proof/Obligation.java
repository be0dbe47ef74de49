package io.morphweave.typesystem.internal.proof;

/** What must be shown of each declaration, in the order in which failures are reported. */
public enum Obligation {
    /** Any class may implement an added interface. */
    POSSIBLE_TARGET,
    /** The target determines what is iterated over: {@link RangeDetermination}. */
    RANGE_DETERMINATION,
    /** No class gets two members of one identity: {@link Disjointness}. */
    DISJOINTNESS,
    /** A signature does not change with its target: {@link StableSignature}. */
    STABLE_SIGNATURE,
    /** A generated method fits each that it overrides: {@link OverrideSafety}. */
    OVERRIDE_SAFETY,
    /** No class inherits two competing methods: {@link InheritanceSafety}. */
    INHERITANCE_SAFETY,
    /** An added interface clashes with nothing that its targets are known to have. */
    INTERFACE_SAFETY,
    /** Each target has the abstract methods of an added interface. */
    INTERFACE_COVERAGE,
    /** A prefix belongs to one aspect: {@link PrefixOwnership}. */
    PREFIX_OWNERSHIP
}
