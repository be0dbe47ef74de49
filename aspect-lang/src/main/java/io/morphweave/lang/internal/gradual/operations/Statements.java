package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.sites.Spans;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.internal.gradual.DynMarker;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.ast.UnionTypeReference;

/** Lowers the places where Java's control flow takes a {@code dyn} value. The uses are those of the syntax tree. */
record Statements(Spans spans) {
    private static final String RESOURCE = DynMarker.RESOURCE.replace('/', '.');

    Rewrite condition(Use use) {
        Span operand = spans.of(use.first());
        return edits -> markersOf(operand).toPrimitive(edits, operand, "toBoolean");
    }

    Rewrite loop(Use use) {
        Span source = spans.of(use.first());
        String elements = markersOf(source).result("java.lang.Iterable<" + Dyn.SOURCE + ">", "iterate", "");
        return edits -> edits.wrap(source.start(), source.end(), Edits.Layer.OPERAND, Markers.OF, elements);
    }

    Rewrite thrown(Use use) {
        Span value = spans.of(use.first());
        return edits ->
                markersOf(value).toClass(edits, value, Markers.call(DynMarker.UNCHECKED), "java.lang.Throwable", ")");
    }

    /** A declared resource stays {@code dyn}, though Java takes it for one that it can close. */
    Rewrite resource(Use use) {
        Span value = spans.of(use.first());
        if (!(use.node() instanceof LocalDeclaration local)) {
            String variable = RESOURCE + " " + Template.CONTEXT + value.start() + "$ = ";
            return edits -> markersOf(value).toClass(edits, value, variable, RESOURCE, "");
        }
        Span type = spans.wordOf(local.type);
        return edits -> {
            edits.replace(type.start(), type.end(), Dyn.RESOURCE);
            markersOf(value).toClass(edits, value, "", RESOURCE, "");
        };
    }

    /** Java calls a catch of a checked exception unreachable, but a method of a {@code dyn} value may throw any. */
    Rewrite mayThrow(TryStatement statement, TypeReference caught) {
        int start = spans.of(statement.tryBlock).start() + 1;
        String type = spans.of(caught).oneLineIn(spans.text().file());
        return edits -> edits.close(start, " if (false) throw (" + type + ") null;");
    }

    static List<TypeReference> caughtBy(TryStatement statement) {
        return Stream.ofNullable(statement.catchArguments)
                .flatMap(Stream::of)
                .flatMap(parameter -> parameter.type instanceof UnionTypeReference union
                        ? Stream.of(union.typeReferences)
                        : Stream.of(parameter.type))
                .toList();
    }

    private Markers markersOf(Span operand) {
        return new Markers(spans.text().file(), operand.start());
    }
}
