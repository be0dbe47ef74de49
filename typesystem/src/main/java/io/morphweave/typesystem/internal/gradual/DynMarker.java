package io.morphweave.typesystem.internal.gradual;

/**
 * An operation on {@code dyn} values, as the front end hands it to sealing: {@code Dynamic.of(operands).value(text)}.
 * The class {@code Dynamic} exists only while compiling.
 *
 * @param kind one that the runtime's bootstrap knows, or {@link #UPDATE}
 * @param name of the member or operator, or empty
 * @param position what a failure shows
 */
public record DynMarker(String kind, String name, String position) {
    public static final String CLASS = "$morphweave/Dynamic";

    /** Stands for {@code AutoCloseable}, whose {@code close} declares an exception. */
    public static final String RESOURCE = "$morphweave/Resource";

    /** Takes the operands, with their own types. A read that has none shares those of the write around it. */
    public static final String OF = "of";

    /** Takes the text and gives the result. For a primitive one, the type's descriptor follows the name. */
    public static final String VALUE = "value";

    /** Gives its argument, as another type. */
    public static final String AS = "as";

    /** Gives its argument as an exception that need not be declared. */
    public static final String UNCHECKED = "unchecked";

    /** Reads the variable that the assignment around it writes. A primitive type's descriptor may follow the name. */
    public static final String OLD = "old";

    /** The kind of the operator that takes an {@link #OLD}, and whose result is stored next. */
    public static final String UPDATE = "update";

    /** The kind of {@code d::m}, which has a bootstrap of its own. */
    public static final String REFERENCE = "reference";

    /** Precedes the kind of an operation whose second operand is the member's name. Its own name marks the packs. */
    public static final String LATE = "late-";

    /** Sets the value that was just read aside, beneath the operands of the write. */
    public static final String KEEP = "keep";

    /** Drops its last argument, for the one before it or for the value that was kept. */
    public static final String BEFORE = "before";

    public static DynMarker parse(String text) {
        String[] parts = text.split(" ", 3);
        return new DynMarker(parts[0], parts[1], parts[2]);
    }

    public String text() {
        return kind + " " + name + " " + position;
    }
}
