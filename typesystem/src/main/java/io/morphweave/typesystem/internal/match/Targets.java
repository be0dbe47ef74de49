package io.morphweave.typesystem.internal.match;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.function.Predicate;

/** What kind of thing a declaration's target is. */
public final class Targets {
    private Targets() {}

    /** Whether the type arguments of a receiver decide if the declaration applies to it. */
    public static boolean isParameterized(Block block, Type target) {
        return anyArgument(block, target, argument -> true);
    }

    /** Whether some type argument is neither a variable nor {@code ?}. */
    public static boolean hasFixedArguments(Block block, Type target) {
        return anyArgument(block, target, argument -> !(argument instanceof TypeVar));
    }

    /** The range as it acts for a target: of any other class it holds public members only. */
    public static Range asSeenFrom(Type target, Range range) {
        Pattern pattern = range.pattern();
        if (range.owner().equals(target)) {
            return range;
        }
        return new Range(
                new Pattern(
                        pattern.kind(),
                        pattern.required() | Flags.PUBLIC,
                        pattern.forbidden(),
                        pattern.annotations(),
                        pattern.name(),
                        pattern.signature()),
                range.owner());
    }

    private static boolean anyArgument(Block block, Type target, Predicate<Type> test) {
        if (target instanceof TypeVar variable) {
            return !variable.bounds().isEmpty()
                    && block.variables().contains(variable)
                    && variable.bounds().stream().anyMatch(bound -> anyArgument(block, bound, test));
        }
        for (Type level = target; level instanceof ClassType type; level = type.outer()) {
            for (Type argument : type.arguments()) {
                if (!argument.equals(Wildcard.ANY) && test.test(argument)) {
                    return true;
                }
            }
        }
        return false;
    }
}
