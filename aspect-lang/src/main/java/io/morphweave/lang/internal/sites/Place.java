package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece of code stands.
 *
 * @param topLevel the internal name of the outermost class around it
 * @param morph the morphing class whose parameters are in scope
 * @param template the body around it; null in ordinary code
 * @param isNested whether a class inside that body lies between
 */
public record Place(
        SourceFile file,
        String topLevel,
        @Nullable Aspect aspect,
        @Nullable MorphingClass morph,
        @Nullable Template template,
        boolean isNested) {
    Place inBody(Template body) {
        return new Place(file, topLevel, aspect, morph, body, false);
    }

    Place nested() {
        return new Place(file, topLevel, aspect, morph, template, true);
    }

    /** A static member of a local class can't see the body's variables, the target included. */
    Place outsideBody() {
        return new Place(file, topLevel, aspect, null, null, false);
    }

    @Nullable
    Block block() {
        return template == null ? null : template.rule().block();
    }

    boolean isNameVariable(String name) {
        return template != null && template.names().contains(name);
    }

    /** The block's range and its {@code some} conditions: the members that the body may count on. */
    List<Range> assumptions() {
        Block block = block();
        if (block == null) {
            return List.of();
        }
        Stream<Range> conditions =
                block.conditions().stream().filter(Condition::mustExist).map(Condition::range);
        return Stream.concat(Stream.ofNullable(block.range()), conditions).toList();
    }

    @Nullable
    TypeVar variable(String name) {
        Block block = block();
        List<TypeVar> inScope = block != null ? block.variables() : morph != null ? morph.parameters() : List.of();
        return inScope.stream().filter(v -> v.name().equals(name)).findFirst().orElse(null);
    }

    Position position(Span span) {
        return file.position(span.start());
    }
}
