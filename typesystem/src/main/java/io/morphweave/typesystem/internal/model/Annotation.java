package io.morphweave.typesystem.internal.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An annotation of class or runtime retention, with the element values that were written. */
public record Annotation(String name, Map<String, Value> values) {
    private static final List<String> PLACES_OF_ANNOTATIONS = List.of("ANNOTATION_TYPE", "TYPE", "TYPE_USE");

    /** Whether the {@code @Target} of an annotation interface, which may be unknown, lets it mark another. */
    public static boolean mayMarkAnnotations(@Nullable ClassDef definition) {
        for (Annotation meta : definition == null ? List.<Annotation>of() : definition.annotations()) {
            if (meta.name.equals("java/lang/annotation/Target") && meta.values.get("value") instanceof Array places) {
                return places.elements.stream()
                        .anyMatch(place ->
                                place instanceof EnumConstant named && PLACES_OF_ANNOTATIONS.contains(named.constant));
            }
        }
        return true;
    }

    /** An element's value. */
    public sealed interface Value {}

    /** A string, or the box of the element's own primitive type. */
    public record Constant(Object value) implements Value {}

    public record EnumConstant(String enumName, String constant) implements Value {}

    public record ClassLiteral(Type type) implements Value {}

    public record Nested(Annotation annotation) implements Value {}

    public record Array(List<Value> elements) implements Value {}
}
