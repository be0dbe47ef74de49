package io.morphweave.lang.internal.contracts.proof;

/** Whether the checks that provably pass are dropped. Only tests turn it off. */
public enum Removal {
    ON,
    OFF
}
