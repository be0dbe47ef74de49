package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Spells the instantiations in types as instances, and remembers what each name stands for. */
final class Spelling {
    private final Function<String, @Nullable MorphingClass> morphingClasses;
    private final Map<String, ClassType> written = new HashMap<>();
    private final TypeRewriter rewriter = new TypeRewriter(variable -> null, (before, type) -> named(type));

    Spelling(Function<String, @Nullable MorphingClass> morphingClasses) {
        this.morphingClasses = morphingClasses;
    }

    @Nullable
    MorphingClass morphingClass(String name) {
        return morphingClasses.apply(name);
    }

    Type of(Type type) {
        return rewriter.apply(type);
    }

    ClassType of(ClassType type) {
        return rewriter.apply(type);
    }

    Signature of(Signature signature) {
        return rewriter.apply(signature);
    }

    /** The instantiation behind an instance's name, if it has been spelled. */
    @Nullable
    ClassType writtenOf(String instanceName) {
        return written.get(instanceName);
    }

    /** The instance for the type of a morphing class, even for the class's own type. */
    ClassType instanceOf(ClassType type) {
        ClassType plain = InstanceNames.written(type);
        ClassType spelled = new ClassType(plain.name(), rewriter.apply(plain.arguments()), null);
        ClassType instance = InstanceNames.of(spelled);
        written.putIfAbsent(instance.name(), spelled);
        return instance;
    }

    private ClassType named(ClassType type) {
        ClassType outer = type.outer();
        if (outer != null) {
            String plain = InstanceNames.patternOf(type.name());
            String plainOuter = InstanceNames.patternOf(outer.name());
            return plain.startsWith(plainOuter + "$")
                    ? new ClassType(outer.name() + plain.substring(plainOuter.length()), type.arguments(), outer)
                    : type;
        }
        ClassType plain = InstanceNames.written(type);
        MorphingClass pattern = plain.arguments().isEmpty() ? null : morphingClasses.apply(plain.name());
        if (pattern == null || pattern.isSelf(plain)) {
            return pattern == null ? type : plain;
        }
        ClassType instance = InstanceNames.of(plain);
        // Filling in its erased variables leaves a closed instance the class that it was.
        if (InstanceNames.isInstance(type.name())
                && !InstanceNames.isOpen(type.name())
                && !instance.name().equals(type.name())) {
            return type;
        }
        written.putIfAbsent(instance.name(), plain);
        return instance;
    }
}
