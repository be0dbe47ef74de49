package io.morphweave.typesystem.internal.model;

/** A Java type, possibly over pattern variables. {@code toString} gives it as a user writes it. */
public sealed interface Type permits Primitive, ClassType, ArrayType, TypeVar, Wildcard, TypeList {
    /** The JVM descriptor of this type's erasure. */
    String descriptor();
}
