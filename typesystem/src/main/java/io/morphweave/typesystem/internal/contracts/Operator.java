package io.morphweave.typesystem.internal.contracts;

/** What a term does with its operands, whose sorts are already promoted. The names are stored in class files. */
public enum Operator {
    /** The symbol is its name. */
    VARIABLE,
    /** The symbol is the value: of a primitive, or of a string. */
    CONSTANT,
    NULL,
    /** May throw, and may differ each time that it is evaluated. */
    UNKNOWN,
    NOT,
    AND,
    OR,
    IF,
    EQUAL,
    LESS,
    AT_MOST,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_UNSIGNED,
    /** A primitive conversion, boxing or unboxing. */
    CONVERT,
    /** A pure function that may throw. The symbol says which. */
    CALL,
    /** Like {@link #CALL}, of a function that throws if its first operand is null. */
    MEMBER
}
