package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.Position;

/**
 * A place in compiled code whose meaning the weaver fills in.
 *
 * @param id unique within its top-level class
 * @param declaration the index of the declaration whose body holds it, or {@link #ORDINARY_CODE}
 */
public record Site(int id, int declaration, Operation operation, Position position) {
    public static final int ORDINARY_CODE = -1;
}
