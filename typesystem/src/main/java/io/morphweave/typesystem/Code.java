package io.morphweave.typesystem;

import java.util.Locale;

/** Every kind of error and warning that morphweave reports. */
public enum Code {
    SYNTAX,
    JAVA,
    PREFIX_REQUIRED,
    PREFIX_TAKEN,
    ADVICE_SIGNATURE,
    BAD_TARGET,
    UNDETERMINED_RANGE,
    DUPLICATE_MEMBER,
    OVERRIDE_CONFLICT,
    MISSING_MEMBER,
    BAD_INSTANTIATION,
    SCOPE_ESCAPE,
    CONTRACT,
    NAME_TAKEN,
    NOT_WOVEN,
    TOO_LARGE,
    ALREADY_WOVEN,
    BAD_INPUT,
    BAD_OUTPUT,
    UNSUPPORTED,
    SKIPPED,
    UNCOVERED_ADD,
    NO_MATCH,
    MISSING_CLASS,
    SIGNATURE_REMOVED,
    FORBIDDEN,
    PRECEDENCE_CYCLE,
    NEWER_JAVA,
    EARLY_INITIALISATION,
    LOST_UPDATE;

    /** The name that users see, such as {@code duplicate-member}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
