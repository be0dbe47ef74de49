package io.morphweave.lang.internal.syntax;

import java.util.List;

/**
 * Where the annotations of an added or generated member stand. Only ecj reads them.
 *
 * @param parameters one list for each parameter
 */
public record AnnotationsSyntax(List<Span> own, List<List<Span>> parameters) {
    public static final AnnotationsSyntax NONE = new AnnotationsSyntax(List.of(), List.of());

    public boolean isEmpty() {
        return own.isEmpty() && !areOnParameters();
    }

    public boolean areOnParameters() {
        return parameters.stream().anyMatch(spans -> !spans.isEmpty());
    }
}
