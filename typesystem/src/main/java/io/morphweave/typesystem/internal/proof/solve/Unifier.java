package io.morphweave.typesystem.internal.proof.solve;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** First-order unification of types, erasures and names. Each method gives null where none exists. */
public final class Unifier {
    private Unifier() {}

    /** Makes the two types one, and so their erasures. */
    public static @Nullable Solution exact(Solution known, Type left, Type right) {
        Type a = known.resolve(left);
        Type b = known.resolve(right);
        if (a.equals(b)) {
            return known;
        }
        if (a instanceof TypeVar variable) {
            return bind(known, variable, b);
        }
        if (b instanceof TypeVar variable) {
            return bind(known, variable, a);
        }
        if (a instanceof ArrayType one && b instanceof ArrayType other) {
            return exact(known, one.component(), other.component());
        }
        if (a instanceof Wildcard one && b instanceof Wildcard other) {
            return one.isUpper() == other.isUpper() ? exact(known, one.bound(), other.bound()) : null;
        }
        if (!(a instanceof ClassType one && b instanceof ClassType other)
                || !one.name().equals(other.name())) {
            return null;
        }
        Solution solution = exact(known, one.arguments(), other.arguments());
        ClassType outer = one.outer();
        ClassType otherOuter = other.outer();
        return solution == null || outer == null || otherOuter == null ? solution : exact(solution, outer, otherOuter);
    }

    /** Unifies two lists whose packs are already spread. */
    public static @Nullable Solution exact(Solution known, List<Type> left, List<Type> right) {
        Solution solution = left.size() == right.size() ? known : null;
        for (int i = 0; i < left.size() && solution != null; i++) {
            solution = exact(solution, left.get(i), right.get(i));
        }
        return solution;
    }

    /** Makes the erasures one. A variable under {@code []} must be known as primitive or not. */
    public static @Nullable Solution erased(Solution known, Type left, Type right) {
        Type a = known.erasure(left);
        Type b = known.erasure(right);
        if (a.equals(b)) {
            return known;
        }
        // The variable that stays is the one that says more: a reference rather than any type.
        if (a instanceof TypeVar variable && !(b instanceof TypeVar other && other.kind() == TypeVar.Kind.ANY)) {
            return bindErasure(known, variable, b);
        }
        if (b instanceof TypeVar variable) {
            return bindErasure(known, variable, a);
        }
        return a instanceof ArrayType one && b instanceof ArrayType other
                ? erased(known, one.component(), other.component())
                : null;
    }

    /** Makes the names one in the class file, where {@code #} is {@code $}. */
    public static @Nullable Solution names(Solution known, Name left, Name right) {
        Name a = known.resolve(left);
        Name b = known.resolve(right);
        if (isSameName(a, b)) {
            return known;
        }
        if (a.isVariable() && b.isVariable() && a.base().equals(b.base())) {
            return null;
        }
        Solution solution = bindName(known, a, b);
        return solution != null ? solution : bindName(known, b, a);
    }

    /** Whether two resolved names are necessarily one. */
    public static boolean isSameName(Name a, Name b) {
        return a.isSpelledAs(b);
    }

    private static @Nullable Solution bind(Solution known, TypeVar variable, Type value) {
        if (value instanceof Wildcard || Types.variablesIn(value).contains(variable)) {
            return null;
        }
        Solution solution = erased(known, variable, value);
        return solution == null ? null : solution.withExact(variable, value);
    }

    private static @Nullable Solution bindErasure(Solution known, TypeVar variable, Type erasure) {
        boolean fits = erasure instanceof Primitive
                ? variable.kind() == TypeVar.Kind.ANY
                : !Types.variablesIn(erasure).contains(variable);
        return fits ? known.withErased(variable, erasure) : null;
    }

    private static @Nullable Solution bindName(Solution known, Name variable, Name value) {
        String prefix = variable.fixedPart();
        String text = value.fixedPart();
        if (!variable.isVariable() || !text.startsWith(prefix)) {
            return null;
        }
        String rest = text.substring(prefix.length());
        return known.withName(
                variable.base(), value.isVariable() ? new Name(rest, value.base(), true) : Name.fixed(rest));
    }
}
