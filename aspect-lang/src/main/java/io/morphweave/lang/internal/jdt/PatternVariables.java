package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which of the type variables and classes in lowered code stand for pattern variables. */
public interface PatternVariables {
    /** For code without aspects. */
    PatternVariables NONE = new PatternVariables() {
        @Override
        public @Nullable TypeVar variable(String className, String method, String name) {
            return null;
        }

        @Override
        public @Nullable TypeVar packOf(String className) {
            return null;
        }
    };

    /** The pattern variable behind a method's type parameter, or null if it is an ordinary one. */
    @Nullable
    TypeVar variable(String className, String method, String name);

    /** The parameters that a morphing class of the source extends or implements; null for any other class. */
    default @Nullable Set<String> variableSupertypes(String className) {
        return null;
    }

    /** The exception pack that the class stands in for, or null if it is an ordinary class. */
    @Nullable
    TypeVar packOf(String className);
}
