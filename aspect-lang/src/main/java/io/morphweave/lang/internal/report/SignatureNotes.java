package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.typesystem.Diagnostic;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;

/** Explains the errors that may come from a class that was read only for its declarations. */
final class SignatureNotes {
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");

    private SignatureNotes() {}

    static Diagnostic add(Diagnostic error, IProblem problem, List<EcjRun.Unit> signatures) {
        return switch (problem.getID()) {
            case IProblem.UndefinedMethod,
                    IProblem.UndefinedConstructor,
                    IProblem.UndefinedField,
                    IProblem.DanglingReference,
                    IProblem.NotVisibleField,
                    IProblem.HierarchyHasProblems,
                    IProblem.TypeMismatch,
                    IProblem.UndefinedType,
                    IProblem.MissingTypeInMethod,
                    IProblem.MissingTypeInConstructor,
                    IProblem.MissingTypeInLambda -> explain(error, problem, signatures);
            default -> error;
        };
    }

    private static Diagnostic explain(Diagnostic error, IProblem problem, List<EcjRun.Unit> signatures) {
        Set<String> words = wordsOf(problem.getMessage());
        for (EcjRun.Unit unit : signatures) {
            List<CategorizedProblem> faults =
                    unit.problems().stream().filter(IProblem::isError).toList();
            boolean isNamed = words.contains(unit.text().file().baseName()) || isExtended(problem, unit);
            Optional<CategorizedProblem> cause = faults.stream()
                    .filter(fault -> fault.getID() == IProblem.UndefinedType && words.contains(fault.getArguments()[0]))
                    .findFirst()
                    .or(() -> isNamed ? faults.stream().findFirst() : Optional.empty());
            if (cause.isPresent() || (isNamed && isAboutMember(problem))) {
                Diagnostic noted = error.withNote(
                        unit.text().file().path()
                                + " is read as it is written: what an annotation processor such as Lombok generates is not in sight");
                return cause.map(fault -> noted.withNote(
                                unit.text().position(fault.getSourceStart()) + ": " + fault.getMessage()))
                        .orElse(noted);
            }
        }
        return error;
    }

    private static boolean isExtended(IProblem problem, EcjRun.Unit unit) {
        return problem.getID() == IProblem.HierarchyHasProblems
                && unit.ast().scope != null
                && Arrays.stream(unit.ast().scope.topLevelTypes)
                        .anyMatch(type -> (type.tagBits & TagBits.HierarchyHasProblems) != 0);
    }

    private static boolean isAboutMember(IProblem problem) {
        return problem.getID() != IProblem.TypeMismatch;
    }

    private static Set<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(found -> found.group()).collect(Collectors.toSet());
    }
}
