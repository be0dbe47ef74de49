package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.Position;
import java.util.function.BooleanSupplier;

/**
 * A place in compiled code whose meaning the weaver fills in.
 *
 * @param id unique within its top-level class
 * @param declaration the index of the declaration whose body holds it, or {@link #ORDINARY_CODE}
 * @param loop the id of the site of the innermost loop around it, or {@link #NO_LOOP}
 * @param passesOnlyNull whether it is known to be a call whose arguments are all {@code null}. No descriptor says so
 */
public record Site(
        int id,
        int declaration,
        Operation operation,
        Position position,
        int loop,
        boolean passesOnlyNull,
        BooleanSupplier lazyAwaited) {
    public static final int ORDINARY_CODE = -1;
    public static final int NO_LOOP = -1;

    private static final BooleanSupplier NOT_KNOWN = Boolean.FALSE::booleanValue;

    public Site(int id, int declaration, Operation operation, Position position) {
        this(id, declaration, operation, position, NO_LOOP);
    }

    public Site(int id, int declaration, Operation operation, Position position, int loop) {
        this(id, declaration, operation, position, loop, false);
    }

    public Site(int id, int declaration, Operation operation, Position position, int loop, boolean passesOnlyNull) {
        this(id, declaration, operation, position, loop, passesOnlyNull, NOT_KNOWN);
    }

    public Site passingOnlyNull() {
        return new Site(id, declaration, operation, position, loop, true, lazyAwaited);
    }

    /** Whether it is known to be no tail call, so that its body counts on its outcome. Asking may decode the aspect. */
    public boolean isAwaited() {
        return lazyAwaited.getAsBoolean();
    }

    public Site awaitedIf(BooleanSupplier test) {
        return new Site(id, declaration, operation, position, loop, passesOnlyNull, test);
    }
}
