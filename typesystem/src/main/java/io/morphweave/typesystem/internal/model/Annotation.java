package io.morphweave.typesystem.internal.model;

import java.util.List;
import java.util.Map;

/** An annotation of class or runtime retention, with the element values that were written. */
public record Annotation(String name, Map<String, Value> values) {
    /** An element's value. */
    public sealed interface Value {}

    /** A string, or the box of the element's own primitive type. */
    public record Constant(Object value) implements Value {}

    public record EnumConstant(String enumName, String constant) implements Value {}

    public record ClassLiteral(Type type) implements Value {}

    public record Nested(Annotation annotation) implements Value {}

    public record Array(List<Value> elements) implements Value {}
}
