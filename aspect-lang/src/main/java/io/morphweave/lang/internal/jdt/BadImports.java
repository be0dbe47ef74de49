package io.morphweave.lang.internal.jdt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.ImportReference;
import org.jspecify.annotations.Nullable;

/** The imports of a file that ecj could not resolve. It complains again wherever one is used. */
public final class BadImports {
    private static final String ON_DEMAND = "*";

    private final Map<String, CategorizedProblem> byName = new HashMap<>();

    public BadImports(EcjRun.Unit unit) {
        List<CategorizedProblem> problems = unit.problems();
        for (ImportReference reference : Objects.requireNonNullElse(unit.ast().imports, new ImportReference[0])) {
            String name = (reference.bits & ASTNode.OnDemand) != 0 ? ON_DEMAND : new String(reference.getSimpleName());
            problems.stream()
                    .filter(problem -> problem.isError()
                            && problem.getSourceStart() >= reference.declarationSourceStart
                            && problem.getSourceStart() <= reference.declarationSourceEnd)
                    .forEach(problem -> byName.putIfAbsent(name, problem));
        }
    }

    /** The import's error that this one only repeats, or null. */
    public @Nullable CategorizedProblem causeOf(IProblem problem) {
        if (byName.containsValue(problem)) {
            return null;
        }
        String[] arguments = problem.getArguments();
        return switch (problem.getID()) {
            case IProblem.UndefinedType, IProblem.UndefinedName, IProblem.NotVisibleType ->
                byName.getOrDefault(arguments[0].split("[.<\\[]", -1)[0], byName.get(ON_DEMAND));
            case IProblem.UnresolvedVariable ->
                byName.getOrDefault(
                        arguments[0], Character.isUpperCase(arguments[0].charAt(0)) ? byName.get(ON_DEMAND) : null);
            case IProblem.UndefinedMethod -> byName.get(arguments[1]);
            default -> null;
        };
    }
}
