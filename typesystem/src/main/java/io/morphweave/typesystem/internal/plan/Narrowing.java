package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the type that a value has once it is known to be an instance of a further class. */
final class Narrowing {
    private final Map<TypeVar, Type> learned = new HashMap<>();
    private final Set<TypeVar> parameters;

    private Narrowing(Set<TypeVar> parameters) {
        this.parameters = parameters;
    }

    /** The class with the arguments that follow from {@code known} and unknown ones for the rest; null if no value has both types. */
    static @Nullable ClassType of(Universe universe, Type known, ClassDef definition) {
        ClassType self = universe.selfType(definition);
        Narrowing narrowing = new Narrowing(Types.variablesIn(self));
        for (ClassType above : universe.supertypes(self)) {
            ClassType actual = above.isParameterized() ? universe.asSuper(known, above.name()) : null;
            if (actual != null && !narrowing.learn(above, actual)) {
                return null;
            }
        }
        List<TypeVar> open = new ArrayList<>(narrowing.parameters);
        open.removeAll(narrowing.learned.keySet());
        // Copies, since the code around the call may have the very same parameters in scope.
        return new Substitution(narrowing.learned::get)
                .renewing(open, "?", new HashMap<>())
                .apply(self);
    }

    private boolean learn(Type pattern, Type actual) {
        if (actual instanceof Wildcard) {
            return true;
        }
        if (pattern instanceof TypeVar variable) {
            if (parameters.contains(variable)) {
                learned.putIfAbsent(variable, actual);
            }
            return true;
        }
        if (pattern instanceof ArrayType array && actual instanceof ArrayType other) {
            return learn(array.component(), other.component());
        }
        if (pattern instanceof ClassType wanted && actual instanceof ClassType other) {
            boolean agrees = wanted.name().equals(other.name());
            for (int i = 0;
                    agrees
                            && i
                                    < Math.min(
                                            wanted.arguments().size(),
                                            other.arguments().size());
                    i++) {
                agrees = learn(wanted.arguments().get(i), other.arguments().get(i));
            }
            ClassType outer = wanted.outer();
            ClassType otherOuter = other.outer();
            return agrees && (outer == null || otherOuter == null || learn(outer, otherOuter));
        }
        return actual instanceof TypeVar || pattern instanceof Wildcard || pattern.equals(actual);
    }
}
