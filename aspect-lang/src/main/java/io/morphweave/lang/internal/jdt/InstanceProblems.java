package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;
import org.jspecify.annotations.Nullable;

/**
 * Makes ecj's problems, but for those that take an instance for erased. A class stands for
 * {@code Logged<Point>} alone, so casts, tests and arrays of it are fully checked.
 */
final class InstanceProblems extends DefaultProblemFactory {
    private Set<String> unlowered = Set.of();

    InstanceProblems() {
        super(Locale.ENGLISH);
    }

    /** These classes stand in for their instances from now on. They lack the supertypes that a bound may ask for. */
    void leaveUnlowered(Set<String> morphingClasses) {
        unlowered = morphingClasses;
    }

    @Override
    public @Nullable CategorizedProblem createProblem(
            char[] file,
            int id,
            String[] arguments,
            int elaboration,
            String[] shown,
            int severity,
            int start,
            int end,
            int line,
            int column) {
        boolean isVoid = switch (id) {
            case IProblem.UnsafeCast, IProblem.UnsafeGenericCast -> isExact(arguments[1]);
            case IProblem.IllegalGenericArray,
                    IProblem.UnsafeGenericArrayForVarargs,
                    IProblem.IllegalInstanceofParameterizedType -> isExact(arguments[0]);
            case IProblem.TypeArgumentMismatch ->
                unlowered.contains(classOf(arguments[0]).replace('.', '/'));
            default -> false;
        };
        return isVoid
                ? null
                : super.createProblem(file, id, arguments, elaboration, shown, severity, start, end, line, column);
    }

    private static String classOf(String type) {
        return type.split("<", -1)[0];
    }

    static boolean isExact(String type) {
        String name = classOf(type);
        // An instance that takes erased variables would lose this argument to them.
        ClassType probe = ClassType.of(name, ClassType.OBJECT);
        return InstanceNames.isInstance(name)
                && !InstanceNames.isOpen(name)
                && !type.contains(">.")
                && InstanceNames.written(probe).isParameterized();
    }
}
