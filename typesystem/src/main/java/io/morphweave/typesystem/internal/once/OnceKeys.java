package io.morphweave.typesystem.internal.once;

import io.morphweave.typesystem.internal.aspect.OnceScope;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Wildcard;
import org.jspecify.annotations.Nullable;

/** Names the value of a {@code once} for a match. Classes that are woven apart share a value by this name. */
public final class OnceKeys {
    private OnceKeys() {}

    /**
     * What tells the value from the others of its aspect and target class.
     *
     * @param target as the declaration writes it; null in ordinary code
     */
    public static String of(int site, Operation.Once once, @Nullable Type target, Bindings bindings) {
        StringBuilder key = new StringBuilder().append(site);
        if (target != null && once.scope().level() != OnceScope.Level.ASPECT) {
            // List<A> and List<B> are two targets of one class.
            for (TypeVar variable : Binders.fixedBy(target)) {
                if (!variable.equals(target)) {
                    append(bindings.apply(variable), key.append(' '));
                }
            }
        }
        for (Range range : once.members()) {
            append(bindings.apply(range.owner()), key.append(' '));
            key.append(bindings.apply(range.pattern().name())).append('(');
            for (Type parameter : bindings.spread(range.pattern().signature().parameters())) {
                key.append(parameter.descriptor());
            }
            key.append(')');
        }
        return key.toString();
    }

    /** A type parameter counts as its erasure, whatever its name. */
    private static void append(Type type, StringBuilder key) {
        if (type instanceof ArrayType array) {
            append(array.component(), key.append('['));
        } else if (type instanceof Wildcard wildcard) {
            append(wildcard.bound(), key.append(wildcard.isUpper() ? '+' : '-'));
        } else if (type instanceof ClassType named) {
            ClassType outer = named.outer();
            if (outer != null) {
                append(outer, key);
            }
            key.append(named.descriptor());
            for (Type argument : named.arguments()) {
                append(argument, key.append('<'));
                key.append('>');
            }
        } else {
            key.append(type.descriptor());
        }
    }
}
