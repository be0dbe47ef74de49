package io.morphweave.lang.internal.sites;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a class that is missing from the bounds of a generic method. Ecj fails on a stub of such a method. */
final class MissingBounds {
    private MissingBounds() {}

    static @Nullable ClassType in(List<Candidate> candidates, Universe universe) {
        return candidates.stream()
                .flatMap(candidate -> candidate.signature().typeParameters().stream())
                .flatMap(variable -> variable.bounds().stream())
                .flatMap(MissingBounds::classesIn)
                .filter(type -> universe.find(type.name()) == null)
                .findFirst()
                .orElse(null);
    }

    private static Stream<ClassType> classesIn(Type type) {
        if (type instanceof ClassType named) {
            return Stream.concat(Stream.of(named), named.arguments().stream().flatMap(MissingBounds::classesIn));
        }
        if (type instanceof ArrayType array) {
            return classesIn(array.component());
        }
        return type instanceof Wildcard wildcard ? classesIn(wildcard.bound()) : Stream.empty();
    }
}
