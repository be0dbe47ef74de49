package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.core.compiler.CategorizedProblem;

/** The errors that ecj's parser finds. Resolving a file that has one would only add noise. */
public final class SyntaxErrors {
    private SyntaxErrors() {}

    public static List<Diagnostic> in(EcjRun run) {
        List<Diagnostic> errors = new ArrayList<>();
        for (EcjRun.Unit unit : run.units()) {
            int lastLine = -1;
            for (CategorizedProblem problem : unit.problems()) {
                Position position = unit.text().position(Math.max(0, problem.getSourceStart()));
                // The parser describes one repair as several insertions.
                if (problem.isError()
                        && problem.getCategoryID() == CategorizedProblem.CAT_SYNTAX
                        && position.line() != lastLine) {
                    lastLine = position.line();
                    errors.add(Diagnostic.error(
                            Code.SYNTAX, position, UserWords.inSyntaxError(problem.getMessage(), position)));
                }
            }
        }
        return errors;
    }
}
