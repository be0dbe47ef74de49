package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.RangeSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What each variable of a block stands for, which follows from where it is written. */
final class VariableRoles {
    private final BlockSyntax block;
    private final Set<String> thrown = new HashSet<>();
    private final Set<String> classes;

    VariableRoles(BlockSyntax block) {
        this.block = block;
        List<TypeSyntax> classTypes = new ArrayList<>();
        for (RangeSyntax range : block.ranges()) {
            classTypes.add(range.owner());
            range.signature().thrown().forEach(type -> thrown.add(type.toString()));
        }
        block.declarations().forEach(declaration -> classTypes.add(declaration.target()));
        classes = reachedFrom(classTypes);
    }

    TypeVar.Kind kindOf(BlockSyntax.Variable variable) {
        String name = variable.name().text();
        if (variable.isPack()) {
            return thrown.contains(name) ? TypeVar.Kind.EXCEPTIONS : TypeVar.Kind.PARAMETERS;
        }
        boolean isReference = variable.isRef()
                || !variable.annotations().isEmpty()
                || classes.contains(name)
                || thrown.contains(name);
        return isReference ? TypeVar.Kind.REFERENCE : TypeVar.Kind.ANY;
    }

    /** The variables that templates declare. An exception pack has a class to stand in for it. */
    List<BlockSyntax.Variable> typeParameters() {
        return block.variables().stream()
                .filter(variable -> kindOf(variable) != TypeVar.Kind.EXCEPTIONS)
                .toList();
    }

    /** The variables that have a value in each match of the declaration. */
    Set<String> boundFor(DeclarationSyntax declaration) {
        List<TypeSyntax> binding = new ArrayList<>(List.of(declaration.target()));
        RangeSyntax range = block.range();
        if (range != null) {
            binding.addAll(range.types());
        }
        return reachedFrom(binding);
    }

    /** Those, and the variables that take their value from the first member that meets a {@code some}. */
    Set<String> boundInBodyOf(DeclarationSyntax declaration) {
        Set<String> bound = boundFor(declaration);
        block.witnesses()
                .forEach(range -> bound.addAll(reachedFrom(range.signature().types())));
        return bound;
    }

    /** The variables in the types, and those in the bounds of any variable found. */
    private Set<String> reachedFrom(List<TypeSyntax> types) {
        Set<String> found = new HashSet<>();
        Deque<TypeSyntax> pending = new ArrayDeque<>(types);
        while (!pending.isEmpty()) {
            for (Token name : pending.remove().simpleNames()) {
                BlockSyntax.Variable variable = block.variable(name.text());
                if (variable != null && found.add(name.text())) {
                    pending.addAll(variable.bounds());
                }
            }
        }
        return found;
    }
}
